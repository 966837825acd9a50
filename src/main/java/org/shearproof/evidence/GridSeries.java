package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;

/**
 * Observed order, Richardson extrapolation and grid convergence index of a value on three grids, after Celik et al.
 * (2008). With grid 1 the finest, ε21 = f2 − f1, ε32 = f3 − f2 and s the sign of their ratio, the order p solves
 *
 * <pre>|ε32 / ε21| = r21^p (r32^p − s) / (r21^p − s)</pre>
 *
 * The series is classed first, because the usual form of this, with its absolute value, gives a diverging series a
 * positive order too.
 *
 * @param order NaN unless the series is monotone or oscillatory
 * @param band the error band on the finest value, with the safety factor; NaN if the series diverges
 */
@API(status = STABLE)
public record GridSeries(Behaviour behaviour, double finest, double order, double extrapolated, double band) {
    private static final double SAFETY_FACTOR = 1.25;
    private static final double ROUND_OFF = 1e-12;

    /** How the value changes as the grid is refined. */
    @API(status = STABLE)
    public enum Behaviour {
        MONOTONE,
        OSCILLATORY,
        DIVERGING,
        /** The two finest values agree to round-off. */
        CONVERGED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** From the three finest of these grids, which may come in any order. */
    public static GridSeries of(double[] spacing, double[] values) {
        if (spacing.length < 3) {
            throw new BadInputException("a grid series needs three grids or more, not " + spacing.length);
        }
        int[] order = IntStream.range(0, spacing.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> spacing[i]))
                .mapToInt(i -> i)
                .toArray();
        double[] h = Arrays.stream(order).mapToDouble(i -> spacing[i]).toArray();
        for (int i = 0; i < h.length; i++) {
            if (!(h[i] > 0) || Double.isInfinite(h[i]) || (i > 0 && h[i] == h[i - 1])) {
                throw new BadInputException("grid spacings must be positive and distinct, but " + Numbers.brief(h[i])
                        + (h[i] > 0 && Double.isFinite(h[i]) ? " comes twice" : " is among them"));
            }
            if (!Double.isFinite(values[order[i]])) {
                throw new UnmetException("the value at spacing " + Numbers.brief(h[i]) + " is " + values[order[i]]);
            }
        }
        double finest = values[order[0]];
        double middle = values[order[1]];
        return of(h[1] / h[0], h[2] / h[1], finest, middle - finest, values[order[2]] - middle);
    }

    static GridSeries of(double r21, double r32, double finest, double e21, double e32) {
        if (Math.abs(e21) <= ROUND_OFF * Math.abs(finest)) {
            return new GridSeries(Behaviour.CONVERGED, finest, Double.NaN, finest, Math.abs(e21));
        }
        double s = e32 / e21 < 0 ? -1 : 1;
        double target = Math.log(Math.abs(e32 / e21));
        UnivariateFunction miss =
                p -> p * Math.log(r32) + Math.log((1 - s * Math.pow(r32, -p)) / (1 - s * Math.pow(r21, -p))) - target;
        double least = 1e-6;
        if (miss.value(least) >= 0) {
            return new GridSeries(Behaviour.DIVERGING, finest, Double.NaN, Double.NaN, Double.NaN);
        }
        double most = 1;
        while (miss.value(most) < 0) {
            most *= 2;
        }
        double p = new BrentSolver(1e-13).solve(1000, miss, least, most);
        double correction = e21 / (Math.pow(r21, p) - 1);
        return new GridSeries(
                s > 0 ? Behaviour.MONOTONE : Behaviour.OSCILLATORY,
                finest,
                p,
                finest - correction,
                SAFETY_FACTOR * Math.abs(correction));
    }

    /** The grid convergence index, as a fraction of the finest value. */
    public double gci() {
        return band == 0 ? 0 : band / Math.abs(finest);
    }
}
