package org.shearproof.steps;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shearproof.evidence.Quantity;
import org.shearproof.evidence.ResultView;
import org.shearproof.flow.Solution;
import org.shearproof.flow.SolutionCache;
import org.shearproof.table.BadInputException;

/** A result, and how a scenario looks at it: which zone and table, and with what columns added. */
record Look(Result result, Optional<String> zone, Optional<String> table, List<Map.Entry<String, Quantity>> added) {
    static final Look NOTHING = new Look(
            new Result.Blocked(new BadInputException("there is no result yet")),
            Optional.empty(),
            Optional.empty(),
            List.of());

    Look at(Result other) {
        return new Look(other, zone, table, added);
    }

    Look inZone(String name) {
        return new Look(result, Optional.of(name), table, added);
    }

    Look inTable(String name) {
        return new Look(result, zone, Optional.of(name), added);
    }

    Look withColumn(String name, Quantity quantity) {
        return new Look(
                result,
                zone,
                table,
                Stream.concat(added.stream(), Stream.of(Map.entry(name, quantity)))
                        .toList());
    }

    /** Whether both are sure to show the same numbers. */
    boolean isSameAs(Look other, Bench bench) {
        if (!other.at(result).equals(this) || result instanceof Result.Blocked) {
            return false;
        }
        return result.cases().isEmpty()
                ? result.equals(other.result)
                : identities(bench).equals(other.identities(bench));
    }

    private List<Map<String, String>> identities(Bench bench) {
        return result.cases().stream()
                .map(bench::job)
                .map(SolutionCache::identity)
                .toList();
    }

    Solution solution(Bench bench) {
        return result.solution(bench, zone);
    }

    ResultView view(Bench bench) {
        return new ResultView(solution(bench), table, added);
    }
}
