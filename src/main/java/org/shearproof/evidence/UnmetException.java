package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The result does not bear the claim out, for a reason other than the size of its error. */
@API(status = STABLE)
public final class UnmetException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnmetException(String message) {
        super(message);
    }
}
