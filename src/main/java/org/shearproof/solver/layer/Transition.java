package org.shearproof.solver.layer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.Model;
import org.shearproof.numerics.RunningIntegral;

/**
 * Chen and Thyson's intermittency, as Chang and Hsu give it (eqs. 2-10 and 2-14). Immutable.
 *
 * <pre>γ_t = 1 − exp(−ue³ / (1200 ν²) (ue x_tr / ν)^−1.34 (x − x_tr) ∫ dx / ue)</pre>
 */
final class Transition {
    private static final Key<Double> DIVISOR = Model.constant(
            "chen-thyson-divisor", 1200, 1, 1e6, "Divides Chen and Thyson's rate of turbulent spot formation.");
    private static final Key<Double> POWER = Model.constant(
            "chen-thyson-power", 1.34, 0.5, 2, "The power of the transition Reynolds number in that rate.");

    static final List<Key<?>> KEYS = List.of(DIVISOR, POWER);

    static final Transition NEVER = new Transition(Double.POSITIVE_INFINITY, 0, 0, null);
    static final Transition COMPLETE = new Transition(0, 0, 0, null);

    private final double onset;
    private final double rate;
    private final double power;
    private final @Nullable RunningIntegral travelTime;
    private final double timeAtOnset;

    private Transition(double onset, double rate, double power, @Nullable RunningIntegral travelTime) {
        this.onset = onset;
        this.rate = rate;
        this.power = power;
        this.travelTime = travelTime;
        timeAtOnset = travelTime == null ? 0 : travelTime.upTo(onset);
    }

    /** A transition that starts at {@code onset}, which may lie beyond the surface. */
    static Transition read(Inputs inputs, double onset, EdgeFlow flow, double viscosity) {
        if (onset == 0) {
            return COMPLETE;
        }
        double power = inputs.get(POWER);
        double rate = StrictMath.pow(onset / viscosity, -power) / (inputs.get(DIVISOR) * viscosity * viscosity);
        double[] nodes = flow.nodes();
        return onset < nodes[nodes.length - 1] ? new Transition(onset, rate, power, flow.travelTime()) : NEVER;
    }

    /** Where transition starts: zero if the layer is turbulent throughout, infinity if laminar. */
    double onset() {
        return onset;
    }

    double intermittency(double x, double speed) {
        if (travelTime == null || x <= onset) {
            return onset == 0 ? 1 : 0;
        }
        double spots = rate * StrictMath.pow(speed, 3 - power) * (x - onset) * (travelTime.upTo(x) - timeAtOnset);
        return spots > 36 ? 1 : 1 - StrictMath.exp(-Math.max(0, spots));
    }
}
