package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** Whatever solves the cases of a run: the embedded solvers, or an outside command. */
@FunctionalInterface
@API(status = STABLE)
public interface Backend {
    /** Checks a case without solving it. */
    Job prepare(Case given, TableSource tables);
}
