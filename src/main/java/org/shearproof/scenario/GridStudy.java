package org.shearproof.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearproof.evidence.Baseline;
import org.shearproof.evidence.Comparison;
import org.shearproof.evidence.Coverage;
import org.shearproof.evidence.GridSeries;
import org.shearproof.evidence.GridTrend;
import org.shearproof.evidence.Measures;
import org.shearproof.evidence.Pairing;
import org.shearproof.evidence.Points;
import org.shearproof.evidence.ResultView;
import org.shearproof.evidence.Subject;
import org.shearproof.evidence.UnmetException;
import org.shearproof.flow.Solution;
import org.shearproof.table.Checksum;
import org.shearproof.table.Column;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;

/** A subject on each grid of a series, and what the series shows. */
final class GridStudy {
    private final Measurand measurand;
    private final GridMeasure measure;
    private final List<Grid> grids;
    private final List<Points> readings;
    private final double[] values;
    private final GridSeries series;

    GridStudy(Assertion.Match claim, List<Grid> grids, Results results) {
        this.grids = grids;
        measurand = claim.measurand();
        measure = measurand.ofGrids().orElseThrow();
        List<ResultView> views =
                grids.stream().map(grid -> results.view(grid.result())).toList();
        values = views.stream().mapToDouble(measurand.subject()::value).toArray();
        readings = views.stream()
                .map(view -> Pairing.withNumber(measurand.subject(), view, 0))
                .toList();
        series = GridSeries.of(grids.stream().mapToDouble(Grid::spacing).toArray(), values, claim.formalOrder());
    }

    /** Checks the series behind a plain claim that holds on the finest grid, and returns any doubts about it. */
    static List<String> requireSettling(Comparison finest, Subject subject, List<Grid> grids, Results results) {
        List<ResultView> views =
                grids.stream().limit(3).map(grid -> results.view(grid.result())).toList();
        if (views.stream()
                        .map(view -> Baseline.of(view.solution()).tables().values().stream()
                                .map(Checksum::of)
                                .toList())
                        .distinct()
                        .count()
                == 1) {
            throw new UnmetException(unchanged(grids));
        }
        return subject.quantity().variables().stream()
                        .anyMatch(name -> results.isCount(grids.get(0).result(), name))
                ? List.of()
                : GridTrend.requireSettling(
                        finest,
                        subject,
                        views.subList(1, 3),
                        grids.stream().mapToDouble(Grid::spacing).toArray());
    }

    private static String unchanged(List<Grid> grids) {
        return (grids.get(0).result().request() instanceof Request.Read ? "the finer files" : "refine")
                + " changed nothing, so the grids show no convergence";
    }

    /** A result that holds just the claimed number. A series that shows no convergence has none. */
    ResultView view() {
        if (values[0] == values[1] && values[1] == values[2]) {
            throw new UnmetException(unchanged(grids) + ": " + this);
        }
        double value =
                measure instanceof GridMeasure.OrderTowards towards ? orderTowards(towards.limit()) : ofChanges();
        Column claimed = Column.of(measurand.compared().quantity().text(), value);
        return new ResultView(
                Solution.builder().table(Solution.SUMMARY, Table.of(claimed)).build());
    }

    /** What the subject covers on the finest grid. */
    Coverage coverage() {
        return readings.get(0).coverage();
    }

    /** A claim on the order is itself the check of the order, so only the others doubt it. */
    List<String> warnings() {
        boolean ofOrder = measure instanceof GridMeasure.Order || measure instanceof GridMeasure.OrderTowards;
        return Stream.of(
                        readings.get(0).warnings().stream(),
                        IntStream.range(1, grids.size()).boxed().flatMap(grid -> shortfall(grid - 1, grid).stream()),
                        series.doubts().stream().filter(doubt -> !(ofOrder && doubt.contains("GCI"))))
                .flatMap(doubts -> doubts)
                .toList();
    }

    /** A finer run may take more iterations than a coarser. One that covers much less was probably cut short. */
    private Optional<String> shortfall(int finer, int coarser) {
        Coverage own = readings.get(finer).coverage();
        Coverage other = readings.get(coarser).coverage();
        return length(own) < 0.75 * length(other)
                ? Optional.of("the result at " + grids.get(finer).words() + " covers only " + own.span(6)
                        + ", and that at " + grids.get(coarser).words() + " " + other.span(6))
                : Optional.empty();
    }

    private static double length(Coverage coverage) {
        return coverage.from() == null || coverage.to() == null ? Double.NaN : coverage.to() - coverage.from();
    }

    private double ofChanges() {
        if (series.behaviour() == GridSeries.Behaviour.DIVERGING) {
            throw new UnmetException("the series is diverging: " + this);
        }
        if (measure instanceof GridMeasure.Gci && series.capped()) {
            throw new UnmetException(
                    "only the two finest values are the very same, so the solver may have capped its grid: " + this);
        }
        if (measure instanceof GridMeasure.Order && Double.isNaN(series.order())) {
            throw new UnmetException("no order can be observed in a series that has converged to round-off: " + this);
        }
        return measure instanceof GridMeasure.Order
                ? series.order()
                : measure instanceof GridMeasure.Gci ? series.gci() : series.extrapolated();
    }

    /** That of the two finest grids, where an error that stalls shows first. */
    private double orderTowards(double limit) {
        if (!(order(0, limit) > 0 && order(1, limit) > 0)) {
            throw new UnmetException("the series does not approach " + Numbers.brief(limit) + " on each grid: " + this);
        }
        if (Double.isInfinite(order(0, limit))) {
            throw new UnmetException("no order can be observed in a series that has reached its limit: " + this);
        }
        return order(0, limit);
    }

    /** Between a grid and the next coarser. */
    private double order(int grid, double limit) {
        return Math.log(Math.abs((values[grid + 1] - limit) / (values[grid] - limit)))
                / Math.log(grids.get(grid + 1).spacing() / grids.get(grid).spacing());
    }

    @Override
    public String toString() {
        String steps = measurand.subject().quantity() + " is "
                + IntStream.iterate(values.length - 1, i -> i >= 0, i -> i - 1)
                        .mapToObj(i -> Numbers.rounded(values[i], 10) + " at "
                                + grids.get(i).words())
                        .collect(Collectors.joining(", "));
        if (measure instanceof GridMeasure.OrderTowards towards) {
            return steps + ". Towards " + Numbers.brief(towards.limit()) + ", its orders are "
                    + Numbers.rounded(order(1, towards.limit()), 3) + " and then "
                    + Numbers.rounded(order(0, towards.limit()), 3) + ".";
        }
        return steps + ". Behaviour: " + series.behaviour()
                + (Double.isNaN(series.order())
                        ? "."
                        : "; order " + Numbers.rounded(series.order(), 3) + ", extrapolated value "
                                + Numbers.rounded(series.extrapolated(), 10) + ", GCI "
                                + Measures.size(series.gci(), true) + ".");
    }
}
