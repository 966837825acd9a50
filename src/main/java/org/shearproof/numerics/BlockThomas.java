package org.shearproof.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * A tridiagonal system of 6×6 blocks, solved by Thomas's algorithm.
 *
 * <pre>B_j z_{j−1} + A_j z_j + C_j z_{j+1} = r_j</pre>
 *
 * It does not pivot, so the scales of the equations and unknowns do not matter, but each equation must hold its own
 * unknown. A zero pivot gives a solution that is not finite. The row operations are written out, since loops this short
 * are slow. Solving overwrites the coefficients.
 */
@API(status = INTERNAL)
public final class BlockThomas {
    public static final int SIZE = 6;

    private static final int A = SIZE;
    private static final int C = 2 * SIZE;
    private static final int R = 3 * SIZE;

    /** By block and equation: {@code [B A C r]}. */
    private final double[][] rows;

    /** A zero system of so many blocks. */
    public BlockThomas(int blocks) {
        rows = new double[Math.multiplyExact(blocks, SIZE)][R + 1];
    }

    /** One equation of a block. */
    public double[] equation(int block, int equation) {
        return rows[block * SIZE + equation];
    }

    /** Where an equation holds the coefficient of an unknown, of the block at an offset of −1, 0 or 1. */
    public static int at(int offset, int unknown) {
        return A + offset * SIZE + unknown;
    }

    /** Where an equation holds its right side and, after solving, the value of its own unknown. */
    public static int right() {
        return R;
    }

    public void solve() {
        for (int first = 0; first < rows.length; first += SIZE) {
            for (int i = first; first > 0 && i < first + SIZE; i++) {
                eliminateLower(rows[i], first - SIZE);
            }
            for (int k = 0; k < SIZE; k++) {
                eliminateColumn(first, k);
            }
        }
        for (int i = rows.length - SIZE - 1; i >= 0; i--) {
            double[] row = rows[i];
            int next = i - i % SIZE + SIZE;
            for (int k = 0; k < SIZE; k++) {
                row[R] -= row[C + k] * rows[next + k][R];
            }
        }
    }

    /** Takes B out of a row, with the block above, which is already {@code [I A⁻¹C A⁻¹r]}. */
    private void eliminateLower(double[] row, int above) {
        for (int k = 0; k < SIZE; k++) {
            double factor = row[k];
            if (factor != 0) {
                double[] pivot = rows[above + k];
                row[R] -= factor * pivot[R];
                subtract(row, A, factor, pivot, C);
            }
        }
    }

    /** One step of Gauss-Jordan elimination within a block. */
    private void eliminateColumn(int first, int k) {
        double[] pivot = rows[first + k];
        double inverse = 1 / pivot[A + k];
        for (int c = A; c <= R; c++) {
            pivot[c] *= inverse;
        }
        for (int i = 0; i < SIZE; i++) {
            double[] row = rows[first + i];
            double factor = row[A + k];
            if (i != k && factor != 0) {
                row[R] -= factor * pivot[R];
                subtract(row, A, factor, pivot, A);
                subtract(row, C, factor, pivot, C);
            }
        }
    }

    private static void subtract(double[] row, int to, double factor, double[] pivot, int from) {
        row[to + 5] -= factor * pivot[from + 5];
        row[to + 4] -= factor * pivot[from + 4];
        row[to + 3] -= factor * pivot[from + 3];
        row[to + 2] -= factor * pivot[from + 2];
        row[to + 1] -= factor * pivot[from + 1];
        row[to] -= factor * pivot[from];
    }
}
