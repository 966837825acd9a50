package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;

/** Whether the values that a plain claim compares settle as the grid is refined. */
@API(status = INTERNAL)
public final class GridTrend {
    /** Changes below this share of the allowance are noise. A curve's have that of interpolation in them too. */
    private static final double NOISE_OF_VALUE = 1e-6;

    private static final double NOISE_OF_CURVE = 1e-3;
    private static final double ROUND_OFF = 1e-10;

    private GridTrend() {}

    /**
     * Checks that the series does not diverge, and returns any doubts about it.
     *
     * @param fine the claim on the finest grid
     * @param coarser the results on the next two
     * @param spacings those of all three
     */
    public static List<String> requireSettling(
            Comparison fine, Subject subject, List<ResultView> coarser, double[] spacings) {
        Points points = fine.points();
        int[] common;
        List<double[]> values = new ArrayList<>();
        try {
            Set<Integer> reached = Arrays.stream(Pairing.reachedBy(points, subject, coarser.get(0)))
                    .boxed()
                    .collect(Collectors.toSet());
            common = Arrays.stream(Pairing.reachedBy(points, subject, coarser.get(1)))
                    .filter(reached::contains)
                    .toArray();
            Series own = new Series(points.quantity(), points.coordinate(), points.x(), points.result()).pick(common);
            values.add(own.y());
            coarser.forEach(grid -> values.add(Pairing.again(Points.of(own, own.y(), own), subject, grid)));
        } catch (BadInputException | UnmetException e) {
            return List.of("the grids were not seen to converge, since on a coarser one " + e.getMessage());
        }
        if (values.stream().anyMatch(each -> each.length != common.length)) {
            return List.of("the grids were not seen to converge, since their rows cannot be paired");
        }
        return judge(fine, common, values, spacings);
    }

    private static List<String> judge(Comparison fine, int[] common, List<double[]> values, double[] spacings) {
        double[] f1 = values.get(0);
        double size = Comparison.rms(f1);
        double[] width = Arrays.stream(common)
                .mapToDouble(i -> fine.highest(i) - fine.lowest(i))
                .map(band -> Double.isFinite(band) && band > 0 ? band / 2 : size > 0 ? size : 1)
                .toArray();
        double[] e21 = change(values.get(1), f1, width);
        double[] e32 = change(values.get(2), values.get(1), width);
        double near = Comparison.rms(e21);
        double far = Comparison.rms(e32);
        String quantity = fine.points().quantity();
        if (near == 0) {
            return List.of(
                    far == 0
                            ? quantity + " is the very same on all three grids"
                            : quantity
                                    + " is the very same on the two finest grids, so the solver may have capped its grid");
        }
        boolean noise = near < (Arrays.stream(f1).distinct().count() == 1 ? NOISE_OF_VALUE : NOISE_OF_CURVE)
                || IntStream.range(0, f1.length).allMatch(i -> Math.abs(e21[i]) * width[i] <= ROUND_OFF * size);
        double alignment =
                IntStream.range(0, f1.length).mapToDouble(i -> e21[i] * e32[i]).sum();
        GridSeries series = GridSeries.of(
                spacings[1] / spacings[0], spacings[2] / spacings[1], 0, near, Math.copySign(far, alignment));
        if (!noise && series.behaviour() == GridSeries.Behaviour.DIVERGING) {
            int worst = Comparison.argMax(Arrays.stream(e21).map(Math::abs).toArray());
            String where = fine.points().where().apply(common[worst]);
            throw new UnmetException("the series is diverging: from coarse to fine, " + quantity
                    + (where.isEmpty() ? "" : " at " + where) + " is "
                    + Stream.of(2, 1, 0)
                            .map(grid -> Numbers.rounded(values.get(grid)[worst], 10))
                            .collect(Collectors.joining(", ")));
        }
        return List.of();
    }

    private static double[] change(double[] coarse, double[] fine, double[] width) {
        return IntStream.range(0, fine.length)
                .mapToDouble(i -> (coarse[i] - fine[i]) / width[i])
                .toArray();
    }
}
