package org.shearproof.solver.galerkin;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A turbulent flat-plate profile: the log law with Coles's wake, and a cubic term that levels it at the edge.
 *
 * <pre>κ u⁺ = ln(E y⁺) + 2 Π sin²(π η/2) + η² (1 − η),   η = y/δ</pre>
 */
final class WakeProfile {
    static final double LEAST_RE_THETA = 300;
    static final double MOST_RE_THETA = 1e7;

    private static final double WAKE_STRENGTH = 0.55;

    private WakeProfile() {}

    /** u(y) for a layer of this momentum thickness. */
    static DoubleUnaryOperator of(WallLaw law, double viscosity, double edgeVelocity, double theta) {
        double reTheta = edgeVelocity * theta / viscosity;
        double deltaPlus = Math.exp(new BrentSolver(1e-13)
                .solve(200, log -> Math.log(reTheta(law, Math.exp(log)) / reTheta), Math.log(20), Math.log(1e9)));
        double edge = uPlus(law, deltaPlus, deltaPlus);
        return y -> edgeVelocity * uPlus(law, y * edgeVelocity / (edge * viscosity), deltaPlus) / edge;
    }

    private static double reTheta(WallLaw law, double deltaPlus) {
        double edge = uPlus(law, deltaPlus, deltaPlus);
        Mesh mesh = new Mesh(60, Mesh.Metric.PLANE, Mesh.graded(0.1, deltaPlus, 4));
        return mesh.integral(mesh.y, y -> uPlus(law, y, deltaPlus) * (1 - uPlus(law, y, deltaPlus) / edge));
    }

    private static double uPlus(WallLaw law, double yPlus, double deltaPlus) {
        double eta = Math.min(1, yPlus / deltaPlus);
        double wake = WAKE_STRENGTH * (1 - Math.cos(Math.PI * eta)) + eta * eta * (1 - eta);
        return law.withSublayer(eta * deltaPlus) + wake / law.kappa;
    }
}
