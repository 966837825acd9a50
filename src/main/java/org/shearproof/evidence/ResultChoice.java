package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.shearproof.flow.Solution;

/** How a scenario takes its results: which zone and table, and with what columns added. Immutable. */
@API(status = INTERNAL)
public record ResultChoice(Optional<String> zone, Optional<String> table, List<Map.Entry<String, Quantity>> added) {
    public static final ResultChoice WHOLE = new ResultChoice(Optional.empty(), Optional.empty(), List.of());

    public ResultChoice inZone(String name) {
        return new ResultChoice(Optional.of(name), table, added);
    }

    public ResultChoice inTable(String name) {
        return new ResultChoice(zone, Optional.of(name), added);
    }

    public ResultChoice withColumn(String name, Quantity quantity) {
        return new ResultChoice(
                zone,
                table,
                Stream.concat(added.stream(), Stream.of(Map.entry(name, quantity)))
                        .toList());
    }

    public ResultView view(Solution solution) {
        return new ResultView(solution, table, added);
    }
}
