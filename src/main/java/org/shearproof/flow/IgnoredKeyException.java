package org.shearproof.flow;

/** A key was given that would have no effect on the answer. */
public final class IgnoredKeyException extends BadKeyException {
    private static final long serialVersionUID = 1L;

    IgnoredKeyException(String key, String method) {
        super(key, "the key \"" + key + "\" would be ignored: " + method + " has no use for it here");
    }
}
