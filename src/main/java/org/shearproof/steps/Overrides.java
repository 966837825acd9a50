package org.shearproof.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Function;
import org.apiguardian.api.API;
import org.shearproof.flow.Case;
import org.shearproof.flow.Job;
import org.shearproof.scenario.KeyOverrides;

/**
 * Changes that a run makes to every case.
 *
 * @deprecated Use {@code Validation.set}.
 */
@Deprecated
@API(status = INTERNAL)
public final class Overrides {
    private final KeyOverrides keys;

    public Overrides(Case settings) {
        this(settings, job -> Case.of());
    }

    /** With a function that gives further keys for each checked case. */
    public Overrides(Case settings, Function<Job, Case> perturbation) {
        keys = new KeyOverrides(settings, perturbation);
    }

    /** Checks that each setting was taken by some case. */
    public void requireAllUsed(Bench bench) {
        keys.requireAllUsed(bench.workbench());
    }

    KeyOverrides keys() {
        return keys;
    }
}
