package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** A key was given that would have no effect on the answer. */
@API(status = STABLE)
public final class IgnoredKeyException extends BadKeyException {
    private static final long serialVersionUID = 1L;

    IgnoredKeyException(String key, String method) {
        super(key, "the key \"" + key + "\" would be ignored: " + method + " has no use for it here");
    }
}
