package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The numbers behind a claim's plot. Of a very long comparison it keeps the worst point of each stretch.
 *
 * @param lowest the lowest result allowed at each point
 * @param curveX the result's own points, over the compared span and a little beyond
 */
@API(status = STABLE)
public record Trace(
        String quantity,
        String coordinate,
        double[] x,
        double[] result,
        double[] reference,
        double[] lowest,
        double[] highest,
        double[] curveX,
        double[] curveY) {

    /** The most compared points that a report holds for one claim. */
    public static final int MAX_POINTS = 2000;

    private static final int CURVE_POINTS = 240;

    public static Trace of(Comparison comparison) {
        Points points = comparison.points();
        int[] kept = thinned(
                points.size(),
                MAX_POINTS,
                i -> Math.max(comparison.lowest(i) - points.result()[i], points.result()[i] - comparison.highest(i)));
        Series curve = nearby(points);
        int last = curve.x().length - 1;
        int[] drawn = thinned(last + 1, CURVE_POINTS, i -> i == 0 || i == last ? 1 : 0);
        return new Trace(
                points.quantity(),
                points.coordinate(),
                pick(kept, i -> points.x()[i]),
                pick(kept, i -> points.result()[i]),
                pick(kept, i -> points.reference()[i]),
                pick(kept, comparison::lowest),
                pick(kept, comparison::highest),
                pick(drawn, i -> curve.x()[i]),
                pick(drawn, i -> curve.y()[i]));
    }

    /** The point that lies furthest outside what is allowed, or nearest to its edge. */
    public int worst() {
        return Comparison.argMax(IntStream.range(0, x.length)
                .mapToDouble(i -> Math.max(lowest[i] - result[i], result[i] - highest[i])
                        / (Double.isFinite(highest[i] - lowest[i]) && highest[i] > lowest[i]
                                ? highest[i] - lowest[i]
                                : 1))
                .toArray());
    }

    private static Series nearby(Points points) {
        Series curve = points.curve();
        Range span = Range.covering("", points.x());
        double margin = span.from() == span.to() ? Double.POSITIVE_INFINITY : 0.1 * (span.to() - span.from());
        double from = span.from() > 0 && Double.isFinite(margin)
                ? Math.max(span.from() - margin, span.from() / 1.5)
                : span.from() - margin;
        return curve.pick(IntStream.range(0, points.coordinate().isEmpty() ? 0 : curve.x().length)
                .filter(i ->
                        curve.x()[i] >= from && curve.x()[i] <= span.to() + margin && Double.isFinite(curve.y()[i]))
                .toArray());
    }

    private static int[] thinned(int size, int most, IntToDoubleFunction weight) {
        int stretch = Math.max(1, (size + most - 1) / most);
        return IntStream.iterate(0, start -> start < size, start -> start + stretch)
                .map(start -> IntStream.range(start, Math.min(size, start + stretch))
                        .reduce((a, b) -> weight.applyAsDouble(b) > weight.applyAsDouble(a) ? b : a)
                        .orElseThrow())
                .toArray();
    }

    private static double[] pick(int[] rows, IntToDoubleFunction value) {
        return Arrays.stream(rows).mapToDouble(value).toArray();
    }
}
