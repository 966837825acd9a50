package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.shearproof.evidence.Allowance.Form;
import org.shearproof.evidence.Allowance.Statistic;
import org.shearproof.table.Numbers;

/** Points judged against an allowance. It cannot be made from no points, or from any that is not finite. */
@API(status = STABLE)
public final class Comparison {
    private final Points points;
    private final Allowance allowance;
    private final double[] scale;

    public Comparison(Points points, Allowance allowance) {
        this(points, allowance, scales(points, allowance));
    }

    /** With each point's own scale, in place of the allowance's. */
    Comparison(Points points, Allowance allowance, double[] scale) {
        if (points.size() == 0) {
            throw new UnmetException("no point was compared");
        }
        this.points = points;
        this.allowance = allowance;
        this.scale = scale;
        for (int i = 0; i < points.size(); i++) {
            requireFinite("result", points.result()[i], i);
            requireFinite("reference", points.reference()[i], i);
            requireFinite("allowance", scale[i], i);
        }
    }

    public Points points() {
        return points;
    }

    public Allowance allowance() {
        return allowance;
    }

    public boolean holds() {
        return allowance.statistic() == Statistic.EACH ? outside() == 0 : accepts(statistic(), 1e-13);
    }

    /** The lowest result that the allowance accepts at a point. */
    public double lowest(int i) {
        return points.reference()[i] + allowance.low() * scale[i];
    }

    public double highest(int i) {
        return points.reference()[i] + allowance.high() * scale[i];
    }

    public Measures measures() {
        double[] errors = indices().mapToDouble(i -> told(error(i), i)).toArray();
        int largest = argMax(Arrays.stream(errors).map(Math::abs).toArray());
        return new Measures(
                points.size(),
                points.skipped(),
                allowance.inPercent(),
                mean(errors),
                rms(errors),
                errors[largest],
                Arrays.stream(errors).min().orElseThrow(),
                Arrays.stream(errors).max().orElseThrow(),
                used());
    }

    /** What went wrong, where, and by how much. */
    public String failure() {
        int worst = argMax(indices().mapToDouble(i -> excess(scaled(i))).toArray());
        String where = points.where().apply(worst);
        String count = allowance.statistic() != Statistic.EACH
                ? "the " + (allowance.statistic() == Statistic.RMS ? "RMS" : "mean") + " error is "
                        + measures().headline(allowance) + " over " + points.size() + " points."
                : points.size() == 1 ? "it is outside." : outside() + " of " + points.size() + " points are outside.";
        String values = Numbers.rounded(points.result()[worst], 8);
        if (allowance.form() != Form.BOUNDS) {
            values += " against " + Numbers.rounded(points.reference()[worst], 8) + ", off by "
                    + Measures.signed(told(error(worst), worst), allowance.inPercent());
        }
        return count + "\n  " + (where.isEmpty() ? "result" : "worst at " + where) + ": " + values + "; allowed "
                + allowance.text();
    }

    /** An amount at a point, in the terms in which errors are told. */
    double told(double amount, int i) {
        return allowance.told(amount, points.reference()[i]);
    }

    static double rms(double[] values) {
        return Math.sqrt(mean(Arrays.stream(values).map(v -> v * v).toArray()));
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double[] scales(Points points, Allowance allowance) {
        return allowance.form() == Form.STATED
                ? points.uncertainty()
                : Arrays.stream(points.reference())
                        .map(allowance.scale()::around)
                        .toArray();
    }

    private void requireFinite(String side, double value, int i) {
        if (!Double.isFinite(value)) {
            String where = points.where().apply(i);
            throw new UnmetException("the " + side + "'s " + points.quantity() + " is " + value
                    + (where.isEmpty() ? "" : " at " + where));
        }
    }

    private IntStream indices() {
        return IntStream.range(0, points.size());
    }

    private double error(int i) {
        return points.result()[i] - points.reference()[i];
    }

    private double scaled(int i) {
        return error(i) == 0 ? 0 : error(i) / scale[i];
    }

    private long outside() {
        // The boundary passes, though 1.02 − 1 is a little over 0.02 in binary.
        return indices()
                .filter(i -> !accepts(scaled(i), scale[i] == 0 ? 0 : roundOff(i) / scale[i]))
                .count();
    }

    private double roundOff(int i) {
        return 2 * Math.ulp(Math.max(Math.abs(points.result()[i]), Math.abs(points.reference()[i])));
    }

    private boolean oneSided() {
        return Double.isInfinite(allowance.high() - allowance.low());
    }

    private boolean accepts(double value, double slack) {
        return oneSided()
                ? value > allowance.low() && value < allowance.high()
                : value >= allowance.low() - slack && value <= allowance.high() + slack;
    }

    private double excess(double value) {
        return Math.max(allowance.low() - value, value - allowance.high());
    }

    private double statistic() {
        double[] scaled = indices().mapToDouble(this::scaled).toArray();
        return switch (allowance.statistic()) {
            case RMS -> rms(scaled);
            case MEAN -> mean(scaled);
            case EACH -> scaled[argMax(Arrays.stream(scaled).map(this::excess).toArray())];
        };
    }

    private @Nullable Double used() {
        if (oneSided()) {
            return null;
        }
        double middle = (allowance.low() + allowance.high()) / 2;
        return Math.abs(statistic() - middle) / (allowance.high() - middle);
    }

    static int argMax(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }
}
