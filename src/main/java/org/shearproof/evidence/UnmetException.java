package org.shearproof.evidence;

/** The result does not bear the claim out, for a reason other than the size of its error. */
public final class UnmetException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnmetException(String message) {
        super(message);
    }
}
