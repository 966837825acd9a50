package org.shearproof.solver.rans;

import java.util.Optional;
import org.shearproof.flow.Case;
import org.shearproof.flow.Flows;
import org.shearproof.flow.Solution;
import org.shearproof.table.Table;

/** Solves cases written on one line. */
final class Cases {
    private static final Flows FLOWS = Flows.installed();

    private Cases() {}

    static Solution solve(String keys) {
        return FLOWS.solve(Case.of(keys.split(" +", -1)));
    }

    /** Solves a case that starts from a table. */
    static Solution solveFrom(Table start, String keys) {
        return FLOWS.prepare(
                        Case.of((keys + " start-profile=start").split(" +", -1)),
                        name -> Optional.of(start).filter(table -> name.equals("start")))
                .solve();
    }

    /** A summary's value, or else that at the last station. */
    static double figure(Solution solution, String column) {
        Table table = solution.table(solution.table("summary").has(column) ? "summary" : "stations");
        return table.column(column).get(table.rowCount() - 1);
    }
}
