package org.shearproof.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * A tridiagonal system of 4×4 blocks, solved by block LU decomposition with row pivoting inside the diagonal blocks.
 *
 * <pre>B_j z_{j−1} + A_j z_j + C_j z_{j+1} = r_j</pre>
 *
 * Each equation is stored as one row {@code [B A C r]} of a flat array, so that filling and solving allocate
 * nothing. The row operations are written out, since loops this short are slow. Solving overwrites the
 * coefficients.
 */
@API(status = INTERNAL)
public final class BlockTridiagonal {
    public static final int SIZE = 4;

    private static final int A = SIZE;
    private static final int C = 2 * SIZE;
    private static final int R = 3 * SIZE;
    private static final int WIDTH = R + 1;
    private static final int BLOCK = SIZE * WIDTH;

    private final int blocks;
    private final double[] rows;
    private boolean solved;

    /** A zero system of so many blocks. */
    public BlockTridiagonal(int blocks) {
        this.blocks = blocks;
        rows = new double[Math.multiplyExact(blocks, BLOCK)];
    }

    /** Readies a system that has been solved for new coefficients. */
    public void clear() {
        if (solved) {
            Arrays.fill(rows, 0);
        }
        solved = false;
    }

    /** Sets the coefficient, in one equation of a block, of an unknown of the block at an offset of −1, 0 or 1. */
    public void set(int block, int equation, int offset, int unknown, double value) {
        rows[block * BLOCK + equation * WIDTH + A + offset * SIZE + unknown] = value;
    }

    public void setRight(int block, int equation, double value) {
        rows[block * BLOCK + equation * WIDTH + R] = value;
    }

    /** Solves into {@code z}, block after block; a singular block is an {@link ArithmeticException}. */
    public void solve(double[] z) {
        solved = true;
        for (int j = 0; j < blocks; j++) {
            for (int row = j * BLOCK; j > 0 && row < (j + 1) * BLOCK; row += WIDTH) {
                eliminateLower(row, (j - 1) * BLOCK);
            }
            for (int k = 0; k < SIZE; k++) {
                eliminateColumn(j, k);
            }
        }
        for (int j = blocks - 1; j >= 0; j--) {
            int next = (j + 1) * SIZE;
            for (int i = 0; i < SIZE; i++) {
                int c = j * BLOCK + i * WIDTH + C;
                z[j * SIZE + i] = j == blocks - 1
                        ? rows[c + SIZE]
                        : rows[c + SIZE]
                                - (rows[c] * z[next] + rows[c + 1] * z[next + 1])
                                - (rows[c + 2] * z[next + 2] + rows[c + 3] * z[next + 3]);
            }
        }
    }

    /** Takes B out of a row, with the block above, which is already {@code [I A⁻¹C A⁻¹r]}. */
    private void eliminateLower(int row, int above) {
        for (int k = 0; k < SIZE; k++) {
            double factor = rows[row + k];
            if (factor != 0) {
                int c = above + k * WIDTH + C;
                rows[row + A] -= factor * rows[c];
                rows[row + A + 1] -= factor * rows[c + 1];
                rows[row + A + 2] -= factor * rows[c + 2];
                rows[row + A + 3] -= factor * rows[c + 3];
                rows[row + R] -= factor * rows[c + 4];
            }
        }
    }

    /** One step of the Gauss-Jordan elimination that turns {@code [A C r]} into {@code [I A⁻¹C A⁻¹r]}. */
    private void eliminateColumn(int block, int k) {
        double[] m = rows;
        int start = block * BLOCK + A;
        int row = start + k * WIDTH;
        int best = row;
        for (int other = row + WIDTH; other < start + BLOCK; other += WIDTH) {
            best = Math.abs(m[other + k]) > Math.abs(m[best + k]) ? other : best;
        }
        if (!(Math.abs(m[best + k]) > 0)) {
            throw new ArithmeticException("the matrix is singular at block " + (block + 1) + " of " + blocks);
        }
        double inverse = 1 / m[best + k];
        // The first column of A is never needed again.
        double p1 = m[best + 1] * inverse;
        double p2 = m[best + 2] * inverse;
        double p3 = m[best + 3] * inverse;
        double p4 = m[best + 4] * inverse;
        double p5 = m[best + 5] * inverse;
        double p6 = m[best + 6] * inverse;
        double p7 = m[best + 7] * inverse;
        double p8 = m[best + 8] * inverse;
        for (int c = 0; best != row && c <= 2 * SIZE; c++) {
            m[best + c] = m[row + c];
        }
        for (int other = start; other < start + BLOCK; other += WIDTH) {
            // The pivot row becomes p itself: 0 − (−1) p.
            double keep = other == row ? 0 : 1;
            double factor = other == row ? -1 : m[other + k];
            if (factor != 0) {
                m[other + 1] = keep * m[other + 1] - factor * p1;
                m[other + 2] = keep * m[other + 2] - factor * p2;
                m[other + 3] = keep * m[other + 3] - factor * p3;
                m[other + 4] = keep * m[other + 4] - factor * p4;
                m[other + 5] = keep * m[other + 5] - factor * p5;
                m[other + 6] = keep * m[other + 6] - factor * p6;
                m[other + 7] = keep * m[other + 7] - factor * p7;
                m[other + 8] = keep * m[other + 8] - factor * p8;
            }
        }
    }
}
