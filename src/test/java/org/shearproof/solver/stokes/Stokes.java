package org.shearproof.solver.stokes;

import org.shearproof.flow.Case;
import org.shearproof.flow.Flows;
import org.shearproof.flow.Job;
import org.shearproof.flow.Solution;
import org.shearproof.flow.TableSource;

/** Prepares and solves cases written on one line, the flow first. */
final class Stokes {
    private static final Flows FLOWS = Flows.installed();

    private Stokes() {}

    static Job prepare(String keys) {
        return FLOWS.prepare(Case.of(("flow=" + keys).split(" +", -1)), TableSource.NONE);
    }

    static Solution solve(String keys) {
        return prepare(keys).solve();
    }
}
