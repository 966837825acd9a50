package org.shearproof.solver.galerkin;

import java.util.Optional;
import org.shearproof.table.Numbers;

/**
 * The wall functions (eqs. 8 to 10), and the layer that they bridge between the wall and the first point.
 *
 * <pre>u = (u_τ/κ) ln(E y⁺),   k = u_τ²/√c_μ,   ε = u_τ³/(κ y)</pre>
 */
final class WallLaw {
    private static final double LOG_LAYER_START = 30;
    private static final double LOG_LAYER_END = 0.2;

    final double kappa;
    private final double logE;
    private final double cMu;
    private final double viscosity;

    /** The y⁺ at which u⁺ = y⁺ meets the log law. */
    private final double sublayer;

    WallLaw(double kappa, double e, double cMu, double viscosity) {
        this.kappa = kappa;
        this.logE = Math.log(e);
        this.cMu = cMu;
        this.viscosity = viscosity;
        double meeting = 11;
        for (int i = 0; i < 100; i++) {
            meeting = uPlus(meeting);
        }
        sublayer = meeting;
    }

    double uPlus(double yPlus) {
        return (logE + Math.log(yPlus)) / kappa;
    }

    double withSublayer(double yPlus) {
        return yPlus <= sublayer ? yPlus : uPlus(yPlus);
    }

    double yPlus(double y, double uTau) {
        return y * uTau / viscosity;
    }

    /** The friction velocity that puts a positive speed at a height on the log law. */
    double frictionVelocity(double u, double y) {
        // z = κ u⁺ solves z exp z = κ E u y/ν. Newton's method falls onto the root from this start.
        double product = Math.log(kappa * u * y / viscosity) + logE;
        double z = product > 1 ? product : Math.exp(product - 1);
        for (int i = 0; i < 5; i++) {
            z *= (1 + product - Math.log(z)) / (1 + z);
        }
        return kappa * u / z;
    }

    double k(double uTau) {
        return uTau * uTau / Math.sqrt(cMu);
    }

    double epsilon(double uTau, double y) {
        return uTau * uTau * uTau / (kappa * y);
    }

    /** The mean of u below the first point, over u there: linear in the sublayer and logarithmic above. */
    double meanSpeed(double yPlus) {
        if (yPlus <= sublayer) {
            return 0.5;
        }
        double u = uPlus(yPlus);
        return (yPlus * (u - 1 / kappa) - sublayer * (sublayer / 2 - 1 / kappa)) / (yPlus * u);
    }

    /** The same for u². */
    double meanSquare(double yPlus) {
        if (yPlus <= sublayer) {
            return 1.0 / 3;
        }
        double u = uPlus(yPlus);
        double linear = sublayer * sublayer * sublayer / 3;
        return (yPlus * logSquare(u) - sublayer * logSquare(sublayer) + linear) / (yPlus * u * u);
    }

    private double logSquare(double u) {
        return u * u - 2 * u / kappa + 2 / (kappa * kappa);
    }

    /** A warning, if the first point is too near the wall or too far out in a layer of this thickness. */
    static Optional<String> doubt(double yPlus, double y, double thickness) {
        String start = "the first point lies outside the log layer, where the wall functions hold: ";
        if (yPlus < LOG_LAYER_START * (1 - 1e-9)) {
            return Optional.of(start + "its y+ is " + Numbers.brief(yPlus) + ", below 30");
        }
        if (y > LOG_LAYER_END * thickness) {
            return Optional.of(start + "it is " + Numbers.brief(y / thickness) + " of the way across, beyond 0.2");
        }
        return Optional.empty();
    }
}
