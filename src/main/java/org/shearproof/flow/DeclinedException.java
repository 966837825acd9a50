package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** An outside solver says that this is not a flow it solves. Its claims are not checked. */
@API(status = STABLE)
public final class DeclinedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DeclinedException(String message) {
        super(message);
    }
}
