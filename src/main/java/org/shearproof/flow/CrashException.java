package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** A solver broke down, hung or wrote nothing readable. That is never a finding that no solution exists. */
@API(status = STABLE)
public final class CrashException extends NoSolutionException {
    private static final long serialVersionUID = 1L;

    /** It gives no reason why there should be no answer. */
    @Override
    public String reason() {
        return "";
    }

    public CrashException(String message) {
        super(message);
    }

    public CrashException(String message, Throwable cause) {
        super(message, cause);
    }
}
