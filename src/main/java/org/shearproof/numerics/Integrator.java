package org.shearproof.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** An integration in progress, which chooses its own steps. */
@API(status = INTERNAL)
public interface Integrator {
    double time();

    /** The state at {@link #time}. The array is the integrator's own: read it, and do not change it. */
    double[] state();

    /**
     * Advances by one accepted step, and lands exactly on {@code stop} when that is near.
     *
     * @return false if no step can meet the tolerance; the state is then unchanged
     */
    boolean step(double stop, double maxStep);

    /** How many times the rates have been evaluated. */
    long evaluations();
}
