package org.shearproof.scenario;

import java.util.List;
import java.util.stream.IntStream;
import org.shearproof.table.Numbers;

/**
 * One result of a series of grids.
 *
 * @param spacing relative to the others'
 * @param words how a message names it
 */
record Grid(ChosenResult result, double spacing, String words) {

    /** The grids of a result, the finest first; none unless it is a series. */
    static List<Grid> of(ChosenResult result) {
        if (result.request() instanceof Request.Read read) {
            return IntStream.range(0, read.spacings().size())
                    .mapToObj(i -> new Grid(
                            result.of(new Request.Read(List.of(read.grids().get(i)), List.of(), read.about())),
                            read.spacings().get(i),
                            "spacing " + Numbers.brief(read.spacings().get(i))))
                    .toList();
        }
        if (!(result.request() instanceof Request.Refined refined)) {
            return List.of();
        }
        return refined.factors().stream()
                .map(factor -> new Grid(
                        result.of(new Request.Single(Request.refined(refined.given(), factor))),
                        1 / factor,
                        "refine " + Numbers.brief(factor)))
                .toList();
    }
}
