package org.shearproof.solver.rans;

import static org.shearproof.solver.rans.Section.U;
import static org.shearproof.solver.rans.Section.UNKNOWNS;

import java.util.Arrays;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Solution;
import org.shearproof.flow.duct.DuctCase;
import org.shearproof.numerics.Grids;

/**
 * Fully developed flow in a channel or a pipe, from the wall to the centre line.
 *
 * <pre>−r⁻ʲ d/dy (rʲ (ν + ν_t) du/dy) = (j + 1) u_τ²/R,   r = R − y</pre>
 *
 * The law of the wall starts a coarse grid, and each grid starts one twice as fine.
 */
record DevelopedFlow(DuctCase duct, Physics physics, int cells, double tolerance) {
    private static final int COARSEST = 40;
    private static final int MOST_ITERATIONS = 200;

    /** A coarse grid is only a guess for the next. */
    private static final double ROUGH = 0.01;

    Solution solve() {
        int halvings = Math.max(0, (int) (Math.log((double) cells / COARSEST) / Math.log(2)));
        Section section = guess(grid(cells >> halvings));
        double doubt = 1;
        int iterations = 0;
        for (int level = halvings; ; level--) {
            Newton newton = new Newton(physics, cells >> level, level == 0 ? tolerance : ROUGH);
            double[] volume = section.grid.volume;
            Arrays.setAll(newton.forcing.load[U], j -> duct.force() * volume[j]);
            boolean converged = newton.converge(section, doubt, MOST_ITERATIONS);
            iterations += newton.iterations();
            if (!converged) {
                throw new NoSolutionException("Newton's method did not converge on " + (cells >> level)
                        + " cells: change cells, or loosen tolerance");
            }
            if (level == 0) {
                return duct.solution(
                                newton.transport.profile(section), section.grid.integral(section.u, u -> u), iterations)
                        .build();
            }
            section = interpolated(section, grid(cells >> (level - 1)));
            doubt = ROUGH;
        }
    }

    private Grid grid(int intervals) {
        double inner = Physics.SUBLAYER * duct.viscosity() / duct.uTau();
        return Grid.stretched(
                duct.round() ? Grid.Shape.PIPE : Grid.Shape.CHANNEL,
                intervals,
                duct.radius(),
                inner,
                duct.radius() / 2);
    }

    private Section guess(Grid grid) {
        Section section = new Section(0, grid);
        double uTau = duct.uTau();
        for (int j = 1; j <= grid.last(); j++) {
            double y = grid.y[j];
            double part = y / duct.radius();
            section.u[j] = uTau * Physics.uPlus(y * (1 - part / 2) * uTau / duct.viscosity());
            double eddyViscosity = Physics.KAPPA * uTau * y / (1 + 3 * part);
            section.set(j, physics.damped(uTau * uTau * (1 - 0.75 * part) / 0.3, eddyViscosity, y, uTau));
        }
        return section;
    }

    /** Interpolates by power laws, which every variable follows near the wall. */
    private static Section interpolated(Section coarse, Grid grid) {
        Section fine = new Section(0, grid);
        double[] y = coarse.grid.y;
        for (int j = 1; j <= grid.last(); j++) {
            int i = Math.max(1, Grids.interval(y, grid.y[j]));
            double part = Math.log(grid.y[j] / y[i]) / Math.log(y[i + 1] / y[i]);
            for (int f = U; f < UNKNOWNS; f++) {
                double[] values = coarse.values[f];
                fine.values[f][j] = values[i] == 0 ? 0 : values[i] * Math.pow(values[i + 1] / values[i], part);
            }
        }
        return fine;
    }
}
