"""Times SciPy's solve_bvp on one Falkner-Skan flow. Usage: BETA EXACT_SHEAR ERROR. Prints seconds and the error reached.

It has analytic Jacobians, as SciPy's manual advises, and the fastest of many settings that reach the error.
"""
import itertools
import sys
import timeit

import numpy as np
from scipy.integrate import solve_bvp

beta, exact, target = map(float, sys.argv[1:])
AT_WALL = np.array([[1.0, 0, 0], [0, 1, 0], [0, 0, 0]])
AT_EDGE = np.array([[0.0, 0, 0], [0, 0, 0], [0, 1, 0]])


def rates(_, y):
    return np.vstack([y[1], y[2], -y[0] * y[2] - beta * (1 - y[1] ** 2)])


def jacobian(eta, y):
    rows = np.zeros((3, 3, eta.size))
    rows[0, 1] = rows[1, 2] = 1
    rows[2] = -y[2], 2 * beta * y[1], -y[0]
    return rows


def shear(edge, nodes, tol):
    eta = np.linspace(0, edge, nodes)
    decay = np.exp(-eta)
    found = solve_bvp(
        rates, lambda a, b: np.array([a[0], a[1], b[1] - 1]), eta, np.vstack([eta + decay - 1, 1 - decay, decay]),
        fun_jac=jacobian, bc_jac=lambda a, b: (AT_WALL, AT_EDGE), tol=tol)
    return found.y[2, 0] if found.success else np.inf


def seconds(setting, number):
    return min(timeit.repeat(lambda: shear(*setting), number=number, repeat=5)) / number


settings = itertools.product([6, 8], [10, 20, 40, 60, 100], [1e-2, 1e-3, 1e-4, 1e-5])
best = min((s for s in settings if abs(shear(*s) - exact) <= target), key=lambda s: seconds(s, 3))
print(seconds(best, 100), abs(shear(*best) - exact))
