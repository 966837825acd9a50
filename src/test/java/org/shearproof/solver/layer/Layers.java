package org.shearproof.solver.layer;

import org.shearproof.flow.Case;
import org.shearproof.flow.Flows;
import org.shearproof.flow.Solution;

/** Solves boundary-layer cases written as words. */
final class Layers {
    static final String PLATE = "edge-velocity=160 viscosity=1.6e-4 transition-re=5.45e4";

    private static final Flows FLOWS = Flows.installed();

    private Layers() {}

    static Solution solve(String... keys) {
        return FLOWS.solve(Case.of(("flow=boundary-layer " + String.join(" ", keys)).split(" +", -1)));
    }

    static double[] column(Solution solution, String name) {
        return solution.table("stations").values(name);
    }

    static double last(Solution solution, String name) {
        double[] values = column(solution, name);
        return values[values.length - 1];
    }
}
