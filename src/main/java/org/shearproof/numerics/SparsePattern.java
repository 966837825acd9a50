package org.shearproof.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/**
 * Where the entries of a square sparse matrix are, row by row. A matrix is a plain array with one value for each
 * entry, so several can share a pattern.
 */
@API(status = INTERNAL)
public final class SparsePattern {
    private final int[] start;
    private final int[] columns;

    /** Takes the places of entries, in any order and with repeats. */
    @FunctionalInterface
    @API(status = INTERNAL)
    public interface Places {
        void add(int row, int column);
    }

    /** The source is run twice, and must name the same places each time. */
    public SparsePattern(int size, Consumer<Places> source) {
        int[] end = new int[size + 1];
        source.accept((row, column) -> end[row + 1]++);
        for (int row = 0; row < size; row++) {
            end[row + 1] = Math.addExact(end[row + 1], end[row]);
        }
        int[] listed = new int[end[size]];
        source.accept((row, column) -> listed[end[row]++] = column);
        start = new int[size + 1];
        int kept = 0;
        for (int row = 0; row < size; row++) {
            int from = row == 0 ? 0 : end[row - 1];
            Arrays.sort(listed, from, end[row]);
            for (int k = from; k < end[row]; k++) {
                if (kept == start[row] || listed[kept - 1] != listed[k]) {
                    listed[kept++] = listed[k];
                }
            }
            start[row + 1] = kept;
        }
        columns = Arrays.copyOf(listed, kept);
    }

    public int size() {
        return start.length - 1;
    }

    public int entries() {
        return columns.length;
    }

    /** The first entry of a row. Its last is just before the start of the next row. */
    public int start(int row) {
        return start[row];
    }

    public int column(int entry) {
        return columns[entry];
    }

    /** The entry at a place, which must be in the pattern. */
    public int entry(int row, int column) {
        int found = Arrays.binarySearch(columns, start[row], start[row + 1], column);
        if (found < 0) {
            throw new IllegalArgumentException("outside the pattern: " + row + ", " + column);
        }
        return found;
    }

    /** One row of a matrix times a vector. */
    public double times(double[] matrix, int row, double[] vector) {
        double sum = 0;
        for (int e = start[row]; e < start[row + 1]; e++) {
            sum += matrix[e] * vector[columns[e]];
        }
        return sum;
    }
}
