package org.shearproof.table;

import java.util.regex.Pattern;

/** One line of a data file, with its number. */
record Line(int number, String text) {
    // A row that begins with a spreadsheet's error is a damaged row, not a comment.
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("\"?#(N/A|NV|DIV/0!|[A-Z]+[!?]|#+(?=\"?[,;\\t]\\s*\"?[-\\d.])).*");

    /** Nothing but spaces and separators, a ruled line, or the fence of a pasted code block. */
    boolean isBlank() {
        for (int i = 0; i < text.length(); i++) {
            if (" \t\u00a0,;\"=".indexOf(text.charAt(i)) < 0) {
                return text.startsWith("```") || (text.startsWith("---", i) && text.matches("[-\\s+=|]+"));
            }
        }
        return true;
    }

    boolean isComment() {
        String bare = text.stripLeading();
        int at = bare.startsWith("\"") ? 1 : 0;
        return (bare.startsWith("#", at) || bare.startsWith("%", at))
                && !SPREADSHEET_ERROR.matcher(bare).matches();
    }

    /** A comment's words, without its mark or the quotes and separators that a spreadsheet adds. */
    String comment() {
        String bare = text.strip().replaceFirst("[,;\\s]+$", "");
        if (bare.startsWith("\"")) {
            bare = bare.replaceAll("^\"|\"$", "").replace("\"\"", "\"");
        }
        return bare.replaceFirst("^[#%]+", "").strip();
    }
}
