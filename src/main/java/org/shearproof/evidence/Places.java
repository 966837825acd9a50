package org.shearproof.evidence;

import java.util.stream.IntStream;
import org.shearproof.table.Column;

/**
 * Places in a table: each is a row, or lies a part of the way from one row to another.
 *
 * @param weights how far each lies towards its next row; none if all are rows
 */
record Places(int[] rows, int[] next, double[] weights) {

    static Places all(int count) {
        return rows(IntStream.range(0, count).toArray());
    }

    static Places rows(int[] rows) {
        return new Places(rows, rows, new double[0]);
    }

    int size() {
        return rows.length;
    }

    boolean isRow(int place) {
        return rows[place] == next[place];
    }

    double value(Column column, int place) {
        double first = column.get(rows[place]);
        return isRow(place) ? first : first + (column.get(next[place]) - first) * weights[place];
    }
}
