package org.shearproof.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.shearproof.flow.Case;
import org.shearproof.flow.DeclinedException;
import org.shearproof.flow.Solution;
import org.shearproof.table.Column;
import org.shearproof.table.Table;

/** Joins the summaries of a sweep's cases into one table, beside its inputs. */
final class SweepTable {
    private SweepTable() {}

    static Solution of(Request.Sweep sweep, Function<Case, Solution> solver) {
        List<Solution> solved = new ArrayList<>();
        List<DeclinedException> declined = new ArrayList<>();
        for (Case given : sweep.cases()) {
            try {
                solved.add(solver.apply(given));
            } catch (DeclinedException e) {
                // A later case may fail, and that must not be hidden.
                declined.add(e);
            }
        }
        if (!declined.isEmpty()) {
            throw declined.get(0);
        }
        return joined(sweep.inputs(), solved);
    }

    private static Solution joined(Table inputs, List<Solution> solved) {
        List<Table> summaries =
                solved.stream().map(one -> one.table(Solution.SUMMARY)).toList();
        Table table = inputs;
        for (String name :
                summaries.stream().flatMap(s -> s.names().stream()).distinct().toList()) {
            if (!table.has(name)) {
                table = table.with(Column.of(
                        name,
                        summaries.stream()
                                .mapToDouble(s -> s.has(name) && s.rowCount() == 1
                                        ? s.column(name).get(0)
                                        : Double.NaN)
                                .toArray()));
            }
        }
        Solution.Builder joined = Solution.builder().table(Solution.SUMMARY, table);
        solved.stream().flatMap(one -> one.notes().stream()).distinct().forEach(joined::note);
        return joined.build();
    }
}
