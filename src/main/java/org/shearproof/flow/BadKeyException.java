package org.shearproof.flow;

import org.shearproof.table.BadInputException;

/** One key of a case is at fault, so the caller can point at the line that set it. */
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
