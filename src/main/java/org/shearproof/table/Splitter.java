package org.shearproof.table;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits lines into trimmed cells at one separator. A space stands for any run of white space. */
final class Splitter {
    private final char separator;
    private final Feed feed = new Feed();
    private @Nullable Iterator<CSVRecord> records;

    Splitter(char separator) {
        this.separator = separator;
    }

    char separator() {
        return separator;
    }

    /** The cells of a line. One whose quotes do not match comes back whole, and is then no row of numbers. */
    List<String> split(String line) {
        if (separator == ' ') {
            return words(line);
        }
        feed.offer(line + "\n");
        try {
            if (records == null) {
                records = CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreSurroundingSpaces(true)
                        .setIgnoreEmptyLines(false)
                        .get()
                        .parse(feed)
                        .iterator();
            }
            List<String> cells = records.next().toList();
            cells.replaceAll(cell -> cell.replace('\u00a0', ' ').strip());
            return cells;
        } catch (IOException | UncheckedIOException e) {
            records = null;
            return List.of(line);
        }
    }

    private static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        int i = 0;
        while (i < line.length()) {
            char c = line.charAt(i);
            int close = c == '"' ? line.indexOf('"', i + 1) : -1;
            if (close > 0) {
                words.add(line.substring(i + 1, close).strip());
                i = close + 1;
            } else if (isSpace(c)) {
                i++;
            } else if (c == '#' && i > 0 && line.startsWith(" ", i + 1)) {
                break;
            } else {
                int start = i;
                while (i < line.length() && !isSpace(line.charAt(i))) {
                    i++;
                }
                words.add(withoutVectorBrackets(line.substring(start, i)));
            }
        }
        return words;
    }

    /** OpenFOAM writes a vector as {@code (1 0 0)}. */
    private static String withoutVectorBrackets(String word) {
        if (word.startsWith("(") == word.endsWith(")")) {
            return word;
        }
        String bare = word.replaceAll("^\\(+|\\)+$", "");
        return Numbers.tryParse(bare).isPresent() ? bare : word;
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == '\u00a0';
    }

    /** Gives one parser a line at a time: a parser for each line would be several times slower. */
    private static final class Feed extends Reader {
        private String text = "";
        private int position;

        void offer(String line) {
            text = line;
            position = 0;
        }

        @Override
        public int read(char[] into, int offset, int length) {
            int count = Math.min(length, text.length() - position);
            text.getChars(position, position + count, into, offset);
            position += count;
            return count == 0 ? -1 : count;
        }

        @Override
        public void close() {}
    }
}
