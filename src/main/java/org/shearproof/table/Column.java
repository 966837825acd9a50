package org.shearproof.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * One named column. A cell from a file may be empty or hold a word (a series' label, say). Both read as NaN, so
 * that neither can be mistaken for a number.
 */
public final class Column {
    private final String name;
    private final double[] values;
    private final BitSet empty;
    private final Map<Integer, String> words;

    Column(String name, double[] values, BitSet empty, Map<Integer, String> words) {
        this.name = name;
        this.values = values;
        this.empty = empty;
        this.words = words;
    }

    public static Column of(String name, double... values) {
        return of(name, values, new BitSet());
    }

    /** A column in which the given rows are empty. */
    public static Column of(String name, double[] values, BitSet empty) {
        double[] copy = values.clone();
        empty.stream().forEach(row -> copy[row] = Double.NaN);
        return new Column(name, copy, (BitSet) empty.clone(), Map.of());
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

    public boolean isWord(int row) {
        return !words.isEmpty() && words.containsKey(row);
    }

    /** The cell as clean text: a number in full precision, a word, or nothing. */
    public String text(int row) {
        String word = words.get(row);
        return word != null ? word : isEmpty(row) ? "" : Numbers.exact(values[row]);
    }

    public Column named(String newName) {
        return new Column(newName, values, empty, words);
    }

    Column pick(int[] rows) {
        double[] picked = new double[rows.length];
        BitSet pickedEmpty = new BitSet();
        Map<Integer, String> pickedWords = new HashMap<>();
        for (int i = 0; i < rows.length; i++) {
            picked[i] = values[rows[i]];
            pickedEmpty.set(i, isEmpty(rows[i]));
            if (isWord(rows[i])) {
                pickedWords.put(i, text(rows[i]));
            }
        }
        return new Column(name, picked, pickedEmpty, pickedWords);
    }
}
