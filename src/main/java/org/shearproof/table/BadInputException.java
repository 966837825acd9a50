package org.shearproof.table;

/** The user's input is wrong. The message names the place and the cause, and is shown as it stands. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
