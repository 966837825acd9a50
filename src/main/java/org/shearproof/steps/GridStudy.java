package org.shearproof.steps;

import java.util.Arrays;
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
    private final Topic topic;
    private final double[] factors;
    private final double[] values;
    private final GridSeries series;

    GridStudy(Topic topic, Look look, Bench bench) {
        this.topic = topic;
        look.solution(bench);
        Result.Refined refined = (Result.Refined) look.result();
        factors = refined.factors();
        values = Arrays.stream(factors)
                .map(factor -> topic.subject()
                        .value(look.at(new Result.Single(Result.refined(refined.given(), factor)))
                                .view(bench)))
                .toArray();
        series = GridSeries.of(Arrays.stream(factors).map(factor -> 1 / factor).toArray(), values);
    }

    /** A result that holds just the claimed number. A series that shows no convergence has none. */
    ResultView view() {
        if (Arrays.stream(values).distinct().count() == 1) {
            throw new UnmetException("refine changed nothing, so the grids show no convergence: " + this);
        }
        if (series.behaviour() == GridSeries.Behaviour.DIVERGING) {
            throw new UnmetException("the series is diverging: " + this);
        }
        double value = switch (topic.study()) {
            case Topic.ORDER -> series.order();
            case Topic.GCI -> series.gci();
            default -> series.extrapolated();
        };
        if (Double.isNaN(value)) {
            throw new UnmetException("no order can be observed in a series that has converged to round-off: " + this);
        }
        return new ResultView(Solution.builder()
                .summary(topic.compared().quantity().text(), value)
                .build());
    }

    @Override
    public String toString() {
        String steps = IntStream.range(0, values.length)
                .mapToObj(i -> Numbers.rounded(values[i], 10) + " at refine " + Numbers.brief(factors[i]))
                .collect(Collectors.joining(", "));
        return topic.subject().quantity() + " is " + steps + ". Behaviour: " + series.behaviour()
                + (Double.isNaN(series.order())
                        ? "."
                        : "; order " + Numbers.rounded(series.order(), 3) + ", extrapolated value "
                                + Numbers.rounded(series.extrapolated(), 10) + ", GCI "
                                + Measures.size(series.gci(), true) + ".");
    }
}
