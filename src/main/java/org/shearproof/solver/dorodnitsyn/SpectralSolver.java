package org.shearproof.solver.dorodnitsyn;

import java.util.List;
import java.util.function.Function;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.RefusalException;
import org.shearproof.solver.layer.Edge;
import org.shearproof.solver.layer.LayerKeys;
import org.shearproof.solver.layer.LayerSolver;
import org.shearproof.solver.layer.Marcher;
import org.shearproof.solver.layer.Outlook;
import org.shearproof.solver.layer.Resolution;

/** The {@code dorodnitsyn-spectral} method. */
public final class SpectralSolver extends LayerSolver {
    private static final int MAX_MODES = 128;

    private static final Key<Integer> MODES = Key.integer(
                    "modes", 2, MAX_MODES, "The number of orthonormal functions in u: Fletcher's N. By default 16, or 24 if turbulent.")
            .numerical();

    @Override
    public String method() {
        return "dorodnitsyn-spectral";
    }

    @Override
    public String description() {
        return "Fletcher's orthonormal expansion in u, integrated by Gear's method.";
    }

    @Override
    public int rank() {
        return 30;
    }

    @Override
    protected List<Key<?>> ownKeys() {
        return List.of(LayerKeys.WALL_VELOCITY, MODES);
    }

    @Override
    protected Function<Edge, Marcher> plan(Inputs inputs, Outlook outlook) {
        int modes = Resolution.refined(inputs, inputs.get(MODES, outlook.turbulent() ? 24 : 16), 2);
        if (modes > MAX_MODES) {
            throw new RefusalException("refine asks for " + modes + " modes, and the most is " + MAX_MODES);
        }
        double tolerance = Resolution.tolerance(inputs, 1e-5, 3);
        return edge -> new SpectralMarch(edge, new OrthonormalBasis(modes), tolerance);
    }
}
