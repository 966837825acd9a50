package org.shearproof.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;

/** Collects the rows of one file, within the limits on its size. No row is ever dropped: a bad one is an error. */
final class RowStore {
    static final int MAX_ROWS = 2_000_000;
    static final int MAX_CELLS = 10_000_000;
    static final int MAX_COLUMNS = 1_000;
    static final int MAX_LABELS = 100_000;

    private final String file;
    private final Cells numbers;
    private final List<Growing> columns = new ArrayList<>();
    private final Map<String, String> labels = new HashMap<>();
    private final int required;
    private int[] lines = new int[16];
    private int rows;

    RowStore(String file, List<String> names, char separator, IntPredicate holdsLabels) {
        if (names.size() > MAX_COLUMNS) {
            throw new BadInputException(file + ": " + names.size() + " columns are over the limit of " + MAX_COLUMNS);
        }
        this.file = file;
        numbers = new Cells(separator);
        int named = names.size();
        while (separator != ' ' && named > 0 && names.get(named - 1).isEmpty()) {
            named--;
        }
        required = named > 0 ? named : names.size();
        for (int c = 0; c < names.size(); c++) {
            columns.add(new Growing(names.get(c), holdsLabels.test(c)));
        }
    }

    /** Takes the cells of a row of units. */
    void state(List<String> units) {
        for (int c = 0; c < Math.min(units.size(), columns.size()); c++) {
            columns.get(c).unit = units.get(c).matches("(?i)units?|\\[\\s*]|\\(\\s*\\)") ? "" : units.get(c);
        }
    }

    int size() {
        return rows;
    }

    void add(int line, List<String> cells) {
        int count = cells.size();
        while (count > columns.size() && cells.get(count - 1).isEmpty()) {
            count--;
        }
        if (count < required || count > columns.size()) {
            throw bad(line, count + (count == 1 ? " value" : " values") + " where " + required + " are expected");
        }
        if (rows == MAX_ROWS || (rows + 1L) * columns.size() > MAX_CELLS) {
            throw bad(line, "the table is over the limit of " + MAX_ROWS + " rows or " + MAX_CELLS + " cells");
        }
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, Math.min(rows + rows / 2, MAX_CELLS / columns.size()));
            columns.forEach(column -> column.resize(lines.length));
        }
        for (int c = 0; c < columns.size(); c++) {
            store(c, c < count ? cells.get(c) : "", line);
        }
        lines[rows++] = line;
    }

    Table build() {
        numbers.requireOneDecimalMark(file);
        List<Column> built = new ArrayList<>();
        for (Growing column : columns) {
            column.resize(rows);
            // A separator at either end of every line makes a column with neither name nor values.
            if (!column.name.isEmpty() || column.empty.cardinality() < rows) {
                String name = column.name.isEmpty() ? "c" + (built.size() + 1) : column.name;
                Column made = new Column(name, column.values, column.empty, column.words);
                built.add(column.unit.isEmpty() ? made : made.in(Unit.of(column.unit)));
            }
        }
        return new Table(file, built, Arrays.copyOf(lines, rows));
    }

    private void store(int c, String cell, int line) {
        Growing column = columns.get(c);
        column.values[rows] = Double.NaN;
        if (cell.isEmpty()) {
            column.empty.set(rows);
        } else if (column.words.length > 0) {
            column.words[rows] = labels.computeIfAbsent(cell, label -> label);
            if (labels.size() > MAX_LABELS || cell.length() > 500) {
                throw bad(line, "the labels are over the limit of " + MAX_LABELS + ", of 500 characters each");
            }
        } else {
            OptionalDouble value = numbers.read(cell, line);
            if (value.isEmpty()) {
                throw bad(
                        line,
                        "\"" + (cell.length() > 40 ? cell.substring(0, 40) + "…" : cell) + "\" in column "
                                + (column.name.isEmpty() ? String.valueOf(c + 1) : column.name) + " is not a number");
            }
            column.values[rows] = value.getAsDouble();
        }
    }

    private BadInputException bad(int line, String cause) {
        return new BadInputException(file + ":" + line + ": " + cause);
    }

    private static final class Growing {
        private final String name;
        private final BitSet empty = new BitSet();
        private double[] values = new double[16];
        private String[] words;
        private String unit = "";

        Growing(String name, boolean holdsLabels) {
            this.name = name;
            words = new String[holdsLabels ? 16 : 0];
        }

        void resize(int rows) {
            values = Arrays.copyOf(values, rows);
            words = words.length == 0 ? words : Arrays.copyOf(words, rows);
        }
    }
}
