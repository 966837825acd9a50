package org.shearproof.flow;

/** The case is well formed but the solver has no answer: none exists, or it did not converge. */
public class NoSolutionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoSolutionException(String message) {
        super(message);
    }

    public NoSolutionException(String message, Throwable cause) {
        super(message, cause);
    }
}
