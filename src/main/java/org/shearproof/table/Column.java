package org.shearproof.table;

import java.util.Arrays;
import java.util.BitSet;

/**
 * One named column. A cell from a file may be empty, and a column may hold labels in place of numbers. Both read as
 * NaN, so that neither can be mistaken for a number.
 */
public final class Column {
    private static final String[] NO_LABELS = {};
    private static final BitSet NONE_EMPTY = new BitSet(0);

    private final String name;
    private final double[] values;
    private final BitSet empty;
    private final String[] labels;

    Column(String name, double[] values, BitSet empty, String[] labels) {
        this.name = name;
        this.values = values;
        this.empty = empty;
        this.labels = labels;
    }

    public static Column of(String name, double... values) {
        return new Column(name, values.clone(), NONE_EMPTY, NO_LABELS);
    }

    /** A column in which the given rows are empty. */
    public static Column of(String name, double[] values, BitSet empty) {
        double[] copy = values.clone();
        empty.stream().forEach(row -> copy[row] = Double.NaN);
        return new Column(name, copy, (BitSet) empty.clone(), NO_LABELS);
    }

    public String name() {
        return name;
    }

    public int size() {
        return values.length;
    }

    public double get(int row) {
        return values[row];
    }

    public double[] toArray() {
        return values.clone();
    }

    public boolean isEmpty(int row) {
        return empty.get(row);
    }

    public boolean holdsLabels() {
        return labels.length > 0;
    }

    /** The cell as clean text: a number in full precision, a label, or nothing. */
    public String text(int row) {
        return isEmpty(row) ? "" : holdsLabels() ? labels[row] : Numbers.exact(values[row]);
    }

    public Column named(String newName) {
        return new Column(newName, values, empty, labels);
    }

    Column pick(int[] rows) {
        BitSet pickedEmpty = new BitSet();
        for (int i = 0; i < rows.length; i++) {
            pickedEmpty.set(i, isEmpty(rows[i]));
        }
        return new Column(
                name,
                Arrays.stream(rows).mapToDouble(this::get).toArray(),
                pickedEmpty,
                holdsLabels() ? Arrays.stream(rows).mapToObj(this::text).toArray(String[]::new) : NO_LABELS);
    }
}
