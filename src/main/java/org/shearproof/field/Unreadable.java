package org.shearproof.field;

/** Why something cannot be read, from code that does not know where it is. Its catcher adds the file and the place. */
final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unreadable(String cause) {
        super(cause);
    }

    Unreadable(String cause, Throwable from) {
        super(cause, from);
    }

    static Unreadable cut() {
        return new Unreadable("the data end too soon: the file is cut short or damaged");
    }

    /** A file's own text, made short and printable. */
    static String quoted(String text) {
        String start = text.length() > 60 ? text.substring(0, 60) + "..." : text;
        return '"' + start.replaceAll("\\p{Cc}", "?") + '"';
    }
}
