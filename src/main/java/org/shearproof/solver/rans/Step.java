package org.shearproof.solver.rans;

import static org.shearproof.solver.rans.Section.U;
import static org.shearproof.solver.rans.Section.UNKNOWNS;

import java.util.Optional;
import org.shearproof.numerics.BackwardDifference;

/**
 * One implicit step downstream, by second-order backward differences along the lines of a moving grid.
 *
 * <p>With m the flow along a control volume, differencing ∂(m φ)/∂x and taking away φ times continuity leaves
 *
 * <pre>a m₁ (φ − φ₁) − b m₂ (φ − φ₂)</pre>
 *
 * where 1 and 2 are the earlier sections. This conserves momentum.
 */
final class Step {
    private static final int MOST_ITERATIONS = 30;

    /** The first step must also settle a start that the model would not have made, however short the step is. */
    private static final int MOST_AT_FIRST = 200;

    private final ShearLayer layer;
    private final double origin;
    private final Newton newton;

    Step(ShearLayer layer, double origin, Newton newton) {
        this.layer = layer;
        this.origin = origin;
        this.newton = newton;
    }

    /** The section at x, if Newton's method finds it. At the first step {@code older} is {@code last}. */
    Optional<Section> solve(Section older, Section last, double x, Grid grid) {
        BackwardDifference weights = BackwardDifference.at(x, last.x, older.x, origin);
        Section next = new Section(x, grid);
        extrapolate(older, last, next, weights.ratio());
        next.u[grid.last()] = layer.course().edgeVelocityAt(x);
        next.set(grid.last(), layer.surroundings().at(x, last));
        setForcing(older, last, next, weights);
        boolean converged =
                older == last ? newton.converge(next, 1, MOST_AT_FIRST) : newton.converge(next, 0, MOST_ITERATIONS);
        return converged ? Optional.of(next) : Optional.empty();
    }

    /** Guesses the next section, within bounds that keep each variable positive. */
    private static void extrapolate(Section older, Section last, Section next, double ratio) {
        for (int f = U; f < UNKNOWNS; f++) {
            for (int j = 0; j < next.u.length; j++) {
                double value = last.values[f][j];
                double before = older.values[f][j];
                double trend = value > 0 && before > 0 ? ratio * (value / before - 1) : 0;
                next.values[f][j] = value * (1 + Math.max(-0.5, Math.min(0.5, trend)));
            }
        }
    }

    private void setForcing(Section older, Section last, Section next, BackwardDifference weights) {
        Forcing forcing = newton.forcing;
        int top = next.grid.last();
        forcing.flowWeight = weights.next();
        forcing.wallVelocity = layer.wallVelocityAt(next.x);
        forcing.gridGrowth = weights.next()
                - (weights.last() * last.grid.y[top] - weights.older() * older.grid.y[top]) / next.grid.y[top];
        // The pressure force, uₑ duₑ/dx, is differenced like the inertia, so that the free stream is an exact solution.
        double lastForce = last.edgeVelocity() * (next.edgeVelocity() - last.edgeVelocity());
        double olderForce = older.edgeVelocity() * (next.edgeVelocity() - older.edgeVelocity());
        for (int j = 0; j <= top; j++) {
            double lastVolume = weights.last() * last.grid.volume[j];
            double olderVolume = weights.older() * older.grid.volume[j];
            double lastFlow = lastVolume * Math.max(0, last.u[j]);
            double olderFlow = olderVolume * Math.max(0, older.u[j]);
            forcing.earlierFlow[j] = lastFlow - olderFlow;
            for (int f = U; f < UNKNOWNS; f++) {
                double cancelled =
                        BackwardDifference.keptPositive(lastFlow, last.values[f][j], olderFlow, older.values[f][j]);
                forcing.inertia[f][j] = lastFlow - cancelled;
                forcing.load[f][j] = lastFlow * last.values[f][j] - cancelled * older.values[f][j];
            }
            forcing.load[U][j] += lastVolume * lastForce - olderVolume * olderForce;
        }
    }
}
