package org.shearproof.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * The Jacobian of local equations that also depend on a running integral of the unknowns, on the first unknown, and
 * on one integral over them all. It is dense, but is stored and solved in time proportional to its size.
 *
 * <pre>A[i][k] = band[i][k] + (k &lt; i − width ? tail[i] weight[k] : 0) + (k = 0 ? first[i] : 0) + column[i] row[k]</pre>
 *
 * Eliminating from the last row upwards keeps this form, and the last term is taken by Sherman and Morrison's
 * formula. There is no pivoting: the band must be that of a diffusion problem. A singular matrix gives NaN.
 */
@API(status = INTERNAL)
public final class TailedBandMatrix {
    private final int size;
    private final int width;

    /** Each row holds its band, then its tail and its entry of the first column. */
    private final int stride;

    private final double[] entries;
    private final double[] weights;
    private final double[] column;
    private final double[] row;
    private double denominator;

    /** A zero matrix with {@code width} diagonals on each side of the main one. */
    public TailedBandMatrix(int size, int width) {
        this.size = size;
        this.width = width;
        stride = 2 * width + 3;
        entries = new double[size * stride];
        weights = new double[size];
        column = new double[size];
        row = new double[size];
    }

    public void clear() {
        Arrays.fill(entries, 0);
        Arrays.fill(column, 0);
    }

    /** Sets an unknown's weight in the running integral, and in the integral over all. {@link #clear} keeps them. */
    public void setWeights(int k, double running, double overall) {
        weights[k] = running;
        row[k] = overall;
    }

    public void add(int i, int k, double value) {
        entries[i * stride + width + k - i] += value;
    }

    /**
     * Adds the derivatives of equation i by the three things that are not local.
     *
     * @param end the running integral is over the unknowns before this one, which must lie in the band
     */
    public void addCouplings(int i, int end, double byRunning, double byFirst, double byOverall) {
        for (int k = Math.max(0, i - width); k < end; k++) {
            add(i, k, byRunning * weights[k]);
        }
        entries[(i + 1) * stride - 2] += byRunning;
        entries[(i + 1) * stride - 1] += byFirst;
        column[i] += byOverall;
    }

    /** Makes this {@code band + factor × other}, where {@code band} has no couplings. */
    public void setSum(TailedBandMatrix band, double factor, TailedBandMatrix other) {
        for (int at = 0; at < entries.length; at++) {
            entries[at] = band.entries[at] + factor * other.entries[at];
        }
        for (int i = 0; i < size; i++) {
            column[i] = factor * other.column[i];
            setWeights(i, other.weights[i], other.row[i]);
        }
    }

    /** Multiplies a vector by the band alone. */
    public void multiplyBand(double[] x, double[] product) {
        for (int i = 0; i < size; i++) {
            double sum = 0;
            for (int k = Math.max(0, i - width); k <= Math.min(size - 1, i + width); k++) {
                sum += entries[i * stride + width + k - i] * x[k];
            }
            product[i] = sum;
        }
    }

    /** Replaces the matrix with its factors. */
    public void factor() {
        double[] a = entries;
        for (int n = size - 1; n > 0; n--) {
            int pivot = n * stride + width;
            double inverse = 1 / a[pivot];
            a[pivot] = inverse;
            double tail = a[pivot + width + 1];
            for (int d = 1; d <= width && d <= n; d++) {
                int above = pivot - d * stride + d;
                double multiplier = a[above] * inverse;
                a[above] = multiplier;
                for (int c = 1; c <= width; c++) {
                    a[above - c] -= multiplier * a[pivot - c];
                }
                for (int c = width + 1; c <= width + d && c <= n; c++) {
                    a[above - c] -= multiplier * tail * weights[n - c];
                }
                a[above - d + width + 1] -= multiplier * tail;
                a[above - d + width + 2] -= multiplier * a[pivot + width + 2];
            }
        }
        a[width] = 1 / (a[width] + a[stride - 1]);
        denominator = 1 + substitute(column);
    }

    /** Replaces a right-hand side with the solution. */
    public void solve(double[] right) {
        double share = substitute(right) / denominator;
        for (int i = 0; i < size; i++) {
            right[i] -= share * column[i];
        }
    }

    /** Solves without the last term, and returns the integral of the solution over all unknowns. */
    private double substitute(double[] x) {
        double[] a = entries;
        for (int i = size - 2; i >= 0; i--) {
            double sum = x[i];
            for (int d = Math.min(width, size - 1 - i); d > 0; d--) {
                sum -= a[i * stride + width + d] * x[i + d];
            }
            x[i] = sum;
        }
        x[0] *= a[width];
        double running = 0;
        double overall = row[0] * x[0];
        for (int i = 1; i < size; i++) {
            int diagonal = i * stride + width;
            if (i > width) {
                running += weights[i - width - 1] * x[i - width - 1];
            }
            double sum = x[i] - a[diagonal + width + 1] * running - a[diagonal + width + 2] * x[0];
            for (int d = Math.min(width, i); d > 0; d--) {
                sum -= a[diagonal - d] * x[i - d];
            }
            x[i] = sum * a[diagonal];
            overall += row[i] * x[i];
        }
        return overall;
    }
}
