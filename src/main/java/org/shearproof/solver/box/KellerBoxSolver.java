package org.shearproof.solver.box;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.Range;
import org.shearproof.flow.layer.BoundaryLayerKeys;
import org.shearproof.solver.layer.Edge;
import org.shearproof.solver.layer.LayerSolver;
import org.shearproof.solver.layer.Marcher;
import org.shearproof.solver.layer.Outlook;
import org.shearproof.solver.layer.Resolution;

/** The {@code keller-box} method. */
@API(status = INTERNAL)
public final class KellerBoxSolver extends LayerSolver {
    private static final Key<Double> WALL_SCALE = Key.number(
                    "wall-scale",
                    "",
                    Range.between(1e-6, 100),
                    "The η within which the box grid is nearly uniform. By default it follows from the case.")
            .numerical();

    @Override
    public String method() {
        return "keller-box";
    }

    @Override
    public String description() {
        return "Keller's box scheme in Görtler's variables, solved by Newton's method.";
    }

    @Override
    public int rank() {
        return 40;
    }

    @Override
    protected List<Key<?>> ownKeys() {
        return List.of(BoundaryLayerKeys.WALL_VELOCITY, Resolution.POINTS, WALL_SCALE);
    }

    @Override
    protected Function<Edge, Marcher> plan(Inputs inputs, Outlook outlook) {
        double wallScale = inputs.get(WALL_SCALE, outlook.wallScale());
        double span = StrictMath.log1p(outlook.thickness() / wallScale);
        double laminar = (100 + 60 * span) * (outlook.adverse() ? 2 : 1);
        int enough = (int) Math.ceil(outlook.turbulent() ? Math.max(170, 30 * span) : laminar);
        int intervals = Resolution.refined(inputs, inputs.get(Resolution.POINTS, enough + 1) - 1, 4);
        double tolerance = Resolution.tolerance(inputs, outlook.turbulent() ? 1e-3 : 5e-4, 2);
        return edge -> new BoxMarch(edge, new BoxGrid(wallScale, span / intervals, intervals), tolerance);
    }
}
