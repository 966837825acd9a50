package org.shearproof.flow;

/** Whatever solves the cases of a run: the embedded solvers, or an outside command. */
@FunctionalInterface
public interface Backend {
    /** Checks a case without solving it. */
    Job prepare(Case given, TableSource tables);
}
