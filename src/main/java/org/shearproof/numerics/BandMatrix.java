package org.shearproof.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.netlib.lapack.Dgbtf2;
import org.netlib.lapack.Dgbtrs;
import org.netlib.util.intW;

/**
 * A square band matrix, solved by LU decomposition with row pivoting (LAPACK). Fill it, {@link #factor} it once,
 * then {@link #solve} as often as needed. {@link #clear} readies it for new entries.
 */
@API(status = INTERNAL)
public final class BandMatrix {
    private final int size;
    private final int lower;
    private final int upper;
    private final int stride;
    private final double[] entries;
    private final int[] pivots;

    /** A zero matrix with so many diagonals below and above the main one. */
    public BandMatrix(int size, int lower, int upper) {
        this.size = size;
        this.lower = lower;
        this.upper = upper;
        stride = 2 * lower + upper + 1;
        entries = new double[Math.multiplyExact(size, stride)];
        pivots = new int[size];
    }

    public int size() {
        return size;
    }

    public void clear() {
        Arrays.fill(entries, 0);
    }

    public void add(int row, int column, double value) {
        entries[index(row, column)] += value;
    }

    public void set(int row, int column, double value) {
        entries[index(row, column)] = value;
    }

    /** Replaces the matrix with its factors; a singular one is an {@link ArithmeticException}. */
    public void factor() {
        intW info = new intW(0);
        Dgbtf2.dgbtf2(size, size, lower, upper, entries, 0, stride, pivots, 0, info);
        if (info.val != 0) {
            throw new ArithmeticException("the matrix is singular at row " + info.val + " of " + size);
        }
    }

    /** Replaces a right-hand side with the solution. */
    public void solve(double[] right) {
        Dgbtrs.dgbtrs("N", size, lower, upper, 1, entries, 0, stride, pivots, 0, right, 0, size, new intW(0));
    }

    private int index(int row, int column) {
        assert row - column <= lower && column - row <= upper : "outside the band: " + row + ", " + column;
        return column * stride + lower + upper + row - column;
    }
}
