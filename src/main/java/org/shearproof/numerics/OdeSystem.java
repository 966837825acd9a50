package org.shearproof.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A system {@code dy/dt = f(t, y)}. */
@FunctionalInterface
@API(status = INTERNAL)
public interface OdeSystem {
    /** Writes f into {@code rates}. Where y is not a possible state it writes NaN, and the step is shortened. */
    void rates(double t, double[] y, double[] rates);

    /** Writes the size against which the error of each unknown is judged. */
    default void scales(double[] y, double[] scales) {
        for (int i = 0; i < y.length; i++) {
            scales[i] = Math.abs(y[i]) + 1e-9;
        }
    }
}
