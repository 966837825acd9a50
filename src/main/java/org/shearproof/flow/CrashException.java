package org.shearproof.flow;

/** A solver broke down, hung or wrote nothing readable. That is never a finding that no solution exists. */
public final class CrashException extends NoSolutionException {
    private static final long serialVersionUID = 1L;

    public CrashException(String message) {
        super(message);
    }

    public CrashException(String message, Throwable cause) {
        super(message, cause);
    }
}
