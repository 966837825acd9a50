package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The case is well formed but the solver has no answer: none exists, or it did not converge. */
@API(status = STABLE)
public class NoSolutionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoSolutionException(String message) {
        super(message);
    }

    public NoSolutionException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The solver's own words for why there is no answer, without what the harness adds or a program prints on its way. */
    public String reason() {
        return String.valueOf(getMessage());
    }
}
