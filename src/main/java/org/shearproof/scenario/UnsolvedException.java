package org.shearproof.scenario;

import org.shearproof.flow.Case;
import org.shearproof.flow.NoSolutionException;

/** No solution, and for which case. */
final class UnsolvedException extends NoSolutionException {
    private static final long serialVersionUID = 1L;

    private final transient Case given;
    private final String reason;

    UnsolvedException(Case given, NoSolutionException cause) {
        super(String.valueOf(cause.getMessage()), cause);
        this.given = given;
        reason = cause.reason();
    }

    Case given() {
        return given;
    }

    @Override
    public String reason() {
        return reason;
    }
}
