package org.shearproof.table;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The user's input is wrong. The message names the place and the cause, and is shown as it stands. */
@API(status = STABLE)
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
