package org.shearproof.solver.layer;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.shearproof.flow.BadKeyException;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.Keys;
import org.shearproof.flow.Range;

/** The keys that set resolution across and along the layer. Each method has its own defaults. */
@API(status = INTERNAL)
public final class Resolution {
    private static final int MAX_POINTS = 20_001;

    public static final Key<Integer> POINTS = Key.integer(
                    "points", 5, MAX_POINTS, "The nodes across the layer. Each method has its own default.")
            .numerical();

    public static final Key<Double> MAX_STEP = Key.number(
                    "max-step",
                    "",
                    Range.between(1e-4, 2),
                    "The longest step in ln x, and the most by which β may change in one.")
            .orElse(0.08)
            .numerical();

    public static final Key<Double> TOLERANCE = Key.number(
                    "step-tolerance",
                    "",
                    Range.between(1e-10, 0.5),
                    "The relative error estimate allowed in one step. Each method has its own default.")
            .numerical();

    private Resolution() {}

    /** So many intervals, scaled by {@code refine}. */
    public static int refined(Inputs inputs, int intervals, int least) {
        long scaled = Math.round(intervals * inputs.get(Keys.REFINE));
        if (scaled >= MAX_POINTS) {
            throw new BadKeyException(
                    Keys.REFINE.name(),
                    "refine: it asks for " + (scaled + 1) + " points across the layer, and the most is " + MAX_POINTS);
        }
        return (int) Math.max(least, scaled);
    }

    /** The tolerance, scaled so that the error of the march falls as {@code refine} to the given order. */
    public static double tolerance(Inputs inputs, double fallback, int order) {
        return Math.max(1e-11, inputs.get(TOLERANCE, fallback) / StrictMath.pow(inputs.get(Keys.REFINE), order));
    }
}
