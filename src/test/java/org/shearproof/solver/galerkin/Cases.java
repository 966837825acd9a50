package org.shearproof.solver.galerkin;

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
        Case given = Case.of(keys.split(" +", -1)).with("start-profile", "start");
        return FLOWS.prepare(given, name -> Optional.of(start).filter(table -> name.equals("start")))
                .solve();
    }

    static double last(Solution solution, String column) {
        double[] values = solution.table("stations").values(column);
        return values[values.length - 1];
    }
}
