package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;

/** One key of a case is at fault, so the caller can point at the line that set it. */
@API(status = STABLE)
public class BadKeyException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final String key;

    public BadKeyException(String key, String message) {
        super(message);
        this.key = key;
    }

    public String key() {
        return key;
    }
}
