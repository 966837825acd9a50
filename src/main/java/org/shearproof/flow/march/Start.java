package org.shearproof.flow.march;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.DoubleUnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;

/**
 * The profiles that a march starts from, as functions of y. Any of k and ε that is missing comes from a mixing length
 * l, the lesser of κ y and about a tenth of the shear layer's width:
 *
 * <pre>k = (l ∂u/∂y)²/0.3,   ε = (0.3 k)^{3/2}/l</pre>
 *
 * Where the shear stress is given, it corrects l so that ε = 0.09 k² (∂u/∂y)/(−uv), Kim and Chen's eq. 18. That is 0/0
 * near a velocity peak, so the correction fades as the shear does.
 */
@API(status = INTERNAL)
public record Start(
        DoubleUnaryOperator u,
        @Nullable DoubleUnaryOperator k,
        @Nullable DoubleUnaryOperator epsilon,
        @Nullable DoubleUnaryOperator uv) {

    /** The turbulence intensity in a jet's core, on its excess velocity, when k is not given. */
    private static final double CORE_INTENSITY = 0.02;

    private static final double WEAK_SHEAR = 0.25;
    private static final double SCAN_RATIO = 1.05;

    /** A start from u alone. */
    public static Start of(DoubleUnaryOperator u) {
        return new Start(u, null, null, null);
    }

    /** The outermost y at which u differs from the edge velocity by this part of its largest difference. */
    public double reach(double edgeVelocity, boolean jet, double part) {
        DoubleUnaryOperator difference =
                y -> jet ? u.applyAsDouble(y) - edgeVelocity : edgeVelocity - u.applyAsDouble(y);
        double largest = jet ? 0 : edgeVelocity;
        double inside = 0;
        // A formula has no scale of its own, so the search covers every plausible one.
        for (double y = 1e-12; y < 1e12; y *= SCAN_RATIO) {
            double value = difference.applyAsDouble(y);
            largest = jet && value > largest ? value : largest;
            inside = value > part * largest ? y : inside;
        }
        if (inside == 0 || inside * SCAN_RATIO >= 1e12) {
            throw new BadInputException("the starting profile must " + (jet ? "exceed" : "lie below")
                    + " the edge velocity, " + Numbers.brief(edgeVelocity) + ", and meet it at large y");
        }
        double outside = inside * SCAN_RATIO;
        for (int i = 0; i < 50; i++) {
            double middle = (inside + outside) / 2;
            if (difference.applyAsDouble(middle) > part * largest) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }

    /** The width of the outer shear layer: a boundary layer's 99% thickness, or a jet's from 90% to 10%. */
    public double shearWidth(double edgeVelocity, boolean jet) {
        return jet ? reach(edgeVelocity, true, 0.1) - reach(edgeVelocity, true, 0.9) : reach(edgeVelocity, false, 0.01);
    }

    /** The mixing length away from any wall. */
    public double outerLength(double edgeVelocity, boolean jet) {
        return (jet ? 0.1 : 0.09) * shearWidth(edgeVelocity, jet);
    }

    /** k as it is given, or else from the mixing length. */
    public double energy(double y, double length, double edgeVelocity) {
        return k == null ? mixingK(y, length, edgeVelocity) : k.applyAsDouble(y);
    }

    /** ε as it is given, or else from the mixing length, where the energy includes an ambient part. */
    public double dissipation(double y, double length, double energy, double ambient) {
        return epsilon == null
                ? equilibriumDissipation(energy, length * correction(y, length, energy))
                : epsilon.applyAsDouble(y) + equilibriumDissipation(ambient, length);
    }

    /** The ε of turbulence in equilibrium at a mixing length. It serves only starting and ambient values. */
    public static double equilibriumDissipation(double k, double mixingLength) {
        return Math.pow(0.3 * k, 1.5) / mixingLength;
    }

    private double correction(double y, double length, double energy) {
        if (uv == null) {
            return 1;
        }
        // Both are 1 where the mixing length is right and production balances dissipation.
        double shear = (speed(y + length / 2) - speed(Math.abs(y - length / 2))) / Math.sqrt(0.3 * energy);
        double stress = -uv.applyAsDouble(y) / (0.3 * energy);
        double fade = WEAK_SHEAR * WEAK_SHEAR;
        return Math.max(1.0 / 3, Math.min(3, (stress * shear + fade) / (shear * shear + fade)));
    }

    /** u, which must be zero or more. */
    public double speed(double y) {
        double speed = u.applyAsDouble(y);
        if (!(speed >= 0 && Double.isFinite(speed))) {
            throw new BadInputException("the starting profile has u = " + Numbers.brief(speed) + " at y = "
                    + Numbers.brief(y) + ", and a march needs u to be zero or more");
        }
        return speed;
    }

    /** The shear is the RMS of the slopes on the two sides, so that k does not vanish at a velocity peak. */
    private double mixingK(double y, double length, double edgeVelocity) {
        double here = speed(y);
        double above = (speed(y + 1.5 * length) - here) / 1.5;
        double below = (speed(Math.abs(y - 1.5 * length)) - here) / 1.5;
        double core = CORE_INTENSITY * Math.max(0, here - edgeVelocity);
        return (above * above + below * below) / 2 / 0.3 + 1.5 * core * core;
    }
}
