package org.shearproof.solver.layer;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Chooses the steps of a second-order march. The error estimate is the gap between a step's result and a straight
 * line through the two stations before it, so the error of the whole march is proportional to the tolerance.
 */
@API(status = INTERNAL)
public final class StepControl {
    /** After a jump in the edge flow the wall shear changes as a cube root, and no step would be short enough. */
    private static final double ALWAYS_ACCEPTED = 1e-6;

    private static final double SHORTEST = 1e-9;

    private final double tolerance;
    private double wanted = Double.POSITIVE_INFINITY;

    public StepControl(double tolerance) {
        this.tolerance = tolerance;
    }

    /** One try at a step. */
    @API(status = INTERNAL)
    public interface Attempt {
        /** Solves for the station at t, and returns the error estimate, or NaN if there is no solution. */
        double tryStation(double t);

        /** Makes the station that was last tried the current one. */
        void accept(double t);
    }

    /** Takes one step from {@code time}, as {@link Marcher#step} does. */
    public boolean step(Attempt attempt, double time, double stop, double maxStep) {
        double remaining = stop - time;
        while (wanted > SHORTEST) {
            double allowed = Math.min(wanted, maxStep);
            boolean lands = remaining <= allowed * (1 + 1e-9);
            double h = lands ? remaining : Math.min(allowed, remaining / 2);
            double t = lands ? stop : time + h;
            double error = attempt.tryStation(t) / tolerance;
            if (Double.isNaN(error)) {
                wanted = h / 3;
                continue;
            }
            wanted = Math.max(h * Math.max(0.2, Math.min(2, 0.9 / Math.sqrt(error))), Math.min(h, ALWAYS_ACCEPTED / 2));
            if (error <= 2 || h <= ALWAYS_ACCEPTED) {
                wanted = Math.max(wanted, Math.min(2 * h, ALWAYS_ACCEPTED / 2));
                attempt.accept(t);
                return true;
            }
        }
        return false;
    }
}
