package org.shearproof.solver.rans;

import java.util.List;
import org.shearproof.flow.Model;
import org.shearproof.flow.Solver;

/** What the flows of this method declare alike. */
abstract class RansSolver implements Solver {
    @Override
    public String method() {
        return RansKeys.METHOD;
    }

    @Override
    public int rank() {
        return RansKeys.RANK;
    }

    @Override
    public List<Model> models() {
        return RansKeys.MODELS;
    }
}
