package org.shearproof.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * The second-order backward difference for unequal steps, taken in ln(x − origin), in which power laws are smoother than
 * in x. With φ₁ and φ₂ the last two values,
 *
 * <pre>dφ/dx = last (φ − φ₁) − older (φ − φ₂)</pre>
 *
 * @param ratio this step over the one before; zero at the first step, which is of first order
 */
@API(status = INTERNAL)
public record BackwardDifference(double last, double older, double ratio) {
    /** The older value may cancel this much of the newer at most. */
    private static final double MOST_CANCELLED = 0.75;

    /** The weights at {@code x}. At the first step {@code olderX} is {@code lastX}. */
    public static BackwardDifference at(double x, double lastX, double olderX, double origin) {
        double logStep = Math.log1p((x - lastX) / (lastX - origin));
        double ratio = olderX == lastX ? 0 : logStep / Math.log1p((lastX - olderX) / (olderX - origin));
        double step = logStep * (x - origin);
        return new BackwardDifference((1 + ratio) / step, ratio * ratio / (1 + ratio) / step, ratio);
    }

    /** The weight of the new value. */
    public double next() {
        return last - older;
    }

    /** The older weight, cut back where a positive quantity falls so fast that the new value would be negative. */
    public static double keptPositive(double lastWeight, double lastValue, double olderWeight, double olderValue) {
        double fall = lastValue > 0 && olderValue > lastValue ? lastValue / olderValue : 1;
        return Math.max(0, Math.min(olderWeight, MOST_CANCELLED * fall * lastWeight));
    }
}
