package org.shearproof.numerics;

import java.util.Arrays;

/**
 * A block-tridiagonal system, solved by block LU decomposition with row pivoting inside the diagonal blocks.
 *
 * <pre>B_j z_{j−1} + A_j z_j + C_j z_{j+1} = r_j</pre>
 *
 * Each equation is stored as one row {@code [B A C r]} of a flat array, so that filling and solving allocate
 * nothing. Solving overwrites the coefficients.
 */
public final class BlockTridiagonal {
    private final int blocks;
    private final int size;
    private final int width;
    private final double[] rows;

    /** A zero system of so many blocks, each of {@code size} equations. */
    public BlockTridiagonal(int blocks, int size) {
        this.blocks = blocks;
        this.size = size;
        width = 3 * size + 1;
        rows = new double[Math.multiplyExact(blocks, size * width)];
    }

    public void clear() {
        Arrays.fill(rows, 0);
    }

    /** Sets the coefficient, in one equation of a block, of an unknown of the block at an offset of −1, 0 or 1. */
    public void set(int block, int equation, int offset, int unknown, double value) {
        rows[(block * size + equation) * width + (offset + 1) * size + unknown] = value;
    }

    public void setRight(int block, int equation, double value) {
        rows[(block * size + equation) * width + 3 * size] = value;
    }

    /** Solves into {@code z}, block after block; a singular block is an {@link ArithmeticException}. */
    public void solve(double[] z) {
        for (int j = 0; j < blocks; j++) {
            if (j > 0) {
                eliminateLower(j * size * width);
            }
            reduceDiagonal(j);
        }
        for (int j = blocks - 1; j >= 0; j--) {
            for (int i = 0; i < size; i++) {
                int upper = (j * size + i) * width + 2 * size;
                double sum = rows[upper + size];
                for (int k = 0; j < blocks - 1 && k < size; k++) {
                    sum -= rows[upper + k] * z[(j + 1) * size + k];
                }
                z[j * size + i] = sum;
            }
        }
    }

    private void eliminateLower(int start) {
        for (int i = 0; i < size; i++) {
            int row = start + i * width;
            for (int k = 0; k < size; k++) {
                double factor = rows[row + k];
                if (factor != 0) {
                    int above = start + (k - size) * width + 2 * size;
                    for (int c = 0; c < size; c++) {
                        rows[row + size + c] -= factor * rows[above + c];
                    }
                    rows[row + 3 * size] -= factor * rows[above + size];
                }
            }
        }
    }

    /** Turns {@code [A C r]} into {@code [I A⁻¹C A⁻¹r]}. */
    private void reduceDiagonal(int block) {
        int start = block * size * width;
        for (int k = 0; k < size; k++) {
            int column = size + k;
            int row = start + k * width;
            int best = row;
            for (int other = row + width; other < start + size * width; other += width) {
                if (Math.abs(rows[other + column]) > Math.abs(rows[best + column])) {
                    best = other;
                }
            }
            double pivot = rows[best + column];
            if (!(Math.abs(pivot) > 0)) {
                throw new ArithmeticException("the matrix is singular at block " + (block + 1) + " of " + blocks);
            }
            double inverse = 1 / pivot;
            for (int c = column; c < width; c++) {
                double value = rows[best + c] * inverse;
                rows[best + c] = rows[row + c];
                rows[row + c] = value;
            }
            for (int other = start; other < start + size * width; other += width) {
                double factor = rows[other + column];
                if (other != row && factor != 0) {
                    for (int c = column + 1; c < width; c++) {
                        rows[other + c] -= factor * rows[row + c];
                    }
                }
            }
        }
    }
}
