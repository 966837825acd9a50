package org.shearproof.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A system that can solve with its own Jacobian J, in whatever form is cheapest. J may be approximate. */
@API(status = INTERNAL)
public interface StiffSystem extends OdeSystem {
    /** Takes the Jacobian at a state. */
    void linearise(double t, double[] y);

    /** Factors {@code I − γ J}. */
    void factor(double gamma);

    /** Replaces a right-hand side with the solution, by the last factors. */
    void solve(double[] right);
}
