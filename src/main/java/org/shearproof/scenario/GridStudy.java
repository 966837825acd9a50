package org.shearproof.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shearproof.evidence.GridSeries;
import org.shearproof.evidence.Measures;
import org.shearproof.evidence.ResultView;
import org.shearproof.evidence.UnmetException;
import org.shearproof.flow.Solution;
import org.shearproof.table.Numbers;

/** A subject on each grid of a refined result, and what the series shows. */
final class GridStudy {
    private final Measurand measurand;
    private final List<Double> factors;
    private final double[] values;
    private final GridSeries series;

    GridStudy(Measurand measurand, ChosenResult result, Results results) {
        this.measurand = measurand;
        Request.Refined refined = (Request.Refined) result.request();
        factors = refined.factors();
        values = refined.cases().stream()
                .mapToDouble(grid -> measurand.subject().value(results.view(result.of(new Request.Single(grid)))))
                .toArray();
        series =
                GridSeries.of(factors.stream().mapToDouble(factor -> 1 / factor).toArray(), values);
    }

    /** A result that holds just the claimed number. A series that shows no convergence has none. */
    ResultView view() {
        if (Arrays.stream(values).distinct().count() == 1) {
            throw new UnmetException("refine changed nothing, so the grids show no convergence: " + this);
        }
        if (series.behaviour() == GridSeries.Behaviour.DIVERGING) {
            throw new UnmetException("the series is diverging: " + this);
        }
        double value = switch (measurand.ofGrids().orElseThrow()) {
            case ORDER -> series.order();
            case GCI -> series.gci();
            case EXTRAPOLATED -> series.extrapolated();
        };
        if (Double.isNaN(value)) {
            throw new UnmetException("no order can be observed in a series that has converged to round-off: " + this);
        }
        return new ResultView(Solution.builder()
                .summary(measurand.compared().quantity().text(), value)
                .build());
    }

    @Override
    public String toString() {
        String steps = IntStream.iterate(values.length - 1, i -> i >= 0, i -> i - 1)
                .mapToObj(i -> Numbers.rounded(values[i], 10) + " at refine " + Numbers.brief(factors.get(i)))
                .collect(Collectors.joining(", "));
        return measurand.subject().quantity() + " is " + steps + ". Behaviour: " + series.behaviour()
                + (Double.isNaN(series.order())
                        ? "."
                        : "; order " + Numbers.rounded(series.order(), 3) + ", extrapolated value "
                                + Numbers.rounded(series.extrapolated(), 10) + ", GCI "
                                + Measures.size(series.gci(), true) + ".");
    }
}
