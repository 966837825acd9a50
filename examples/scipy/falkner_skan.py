"""An outside solver for Shearproof: Falkner-Skan flow by SciPy's solve_bvp.

    shearproof validate --solver 'python3 examples/scipy/falkner_skan.py'
"""
import sys
from pathlib import Path

NOT_MINE = 77


def solve(beta=None, shear=None, suction=0.0):
    """Solves f''' + f f'' + beta (1 - f'^2) = 0 for a given beta, or for the beta that gives a wall shear."""
    import numpy as np
    from scipy.integrate import solve_bvp

    def rates(_, y, p):
        f, u, tau = y
        return np.vstack([u, tau, -f * tau - p[0] * (1 - u * u)])

    def ends(wall, edge, p):
        given = p[0] - beta if shear is None else wall[2] - step
        return np.array([wall[0] - suction, wall[1], edge[1] - 1, given])

    eta = np.linspace(0, 14, 100)
    decay = np.exp(-max(1.0, suction) * eta)
    y, p = np.vstack([suction + eta + decay - 1, 1 - decay, decay]), [beta or 0.0]
    # Low and negative shear are reached in small steps from the attached flow.
    for step in [None] if shear is None else np.linspace(max(shear, 0.4), shear, 1 if shear >= 0.4 else 12):
        found = solve_bvp(rates, ends, eta, y, p, tol=1e-7, max_nodes=50000)
        if not found.success:
            sys.exit(found.message)
        eta, y, p = found.x, found.y, found.p
    return found


def main(case_file, out):
    lines = Path(case_file).read_text(encoding="utf-8").splitlines()
    case = dict(line.split(" = ", 1) for line in lines)
    # A key that this solver would ignore must not lead to a pass.
    if case.pop("flow") != "similar" or set(case) - {"beta", "wall-shear", "wall-f"}:
        sys.exit(NOT_MINE)
    keys = {key: float(value) for key, value in case.items()}
    found = solve(keys.get("beta"), keys.get("wall-shear"), keys.get("wall-f", 0.0))

    Path(out, "summary.csv").write_text(f"beta,wall_shear\n{float(found.p[0])},{float(found.y[2, 0])}\n")
    rows = (f"{i / 100},{float(found.sol(i / 100)[1])}\n" for i in range(1401))
    Path(out, "profile.csv").write_text("eta,u\n" + "".join(rows))


if __name__ == "__main__":
    main(*sys.argv[1:])
