package org.shearproof.flow;

/** An outside solver says that this is not a flow it solves. Its claims are not checked. */
public final class DeclinedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DeclinedException(String message) {
        super(message);
    }
}
