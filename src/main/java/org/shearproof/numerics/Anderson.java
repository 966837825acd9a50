package org.shearproof.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Anderson's acceleration of a fixed-point iteration x ← x + f(x).
 *
 * <p>The next iterate combines the last few so that the combined residual f is least. It has the same fixed points as
 * the plain iteration, to which a depth of zero reduces it. A step allocates nothing.
 */
@API(status = INTERNAL)
public final class Anderson {
    /** Keeps the normal equations solvable when the residuals become dependent. */
    private static final double RIDGE = 1e-10;

    private final int depth;
    private final double[][] residualChanges;
    private final double[][] iterateChanges;
    private final double[][] gram;
    private final double[][] factor;
    private final double[] weights;
    private final double[] lastResidual;
    private final double[] lastIterate;
    private int steps;

    /** For so many unknowns, remembering {@code depth} earlier iterates. */
    public Anderson(int size, int depth) {
        this.depth = depth;
        residualChanges = new double[depth][size];
        iterateChanges = new double[depth][size];
        gram = new double[depth][depth];
        factor = new double[depth][depth];
        weights = new double[depth];
        lastResidual = new double[size];
        lastIterate = new double[size];
    }

    /** Forgets the earlier iterates, so that the next step is a plain one. */
    public void restart() {
        steps = 0;
    }

    /** Replaces {@code x}, whose residual is {@code f}, with the next iterate. */
    public void advance(double[] x, double[] f) {
        for (int i = 0; i < x.length; i++) {
            x[i] += f[i];
        }
        int used = Math.min(steps, depth);
        if (used > 0) {
            remember((steps - 1) % depth, used, x, f);
        }
        System.arraycopy(f, 0, lastResidual, 0, x.length);
        System.arraycopy(x, 0, lastIterate, 0, x.length);
        steps++;
        if (!leastSquares(used, f)) {
            restart();
            return;
        }
        for (int a = 0; a < used; a++) {
            double[] change = iterateChanges[a];
            for (int i = 0; i < x.length; i++) {
                x[i] -= weights[a] * change[i];
            }
        }
    }

    private void remember(int slot, int used, double[] x, double[] f) {
        for (int i = 0; i < x.length; i++) {
            residualChanges[slot][i] = f[i] - lastResidual[i];
            iterateChanges[slot][i] = x[i] - lastIterate[i];
        }
        for (int a = 0; a < used; a++) {
            gram[a][slot] = dot(residualChanges[a], residualChanges[slot], x.length);
            gram[slot][a] = gram[a][slot];
        }
    }

    /** Solves the normal equations by Cholesky's method, and says whether they had a solution. */
    private boolean leastSquares(int used, double[] f) {
        for (int a = 0; a < used; a++) {
            for (int b = 0; b < a; b++) {
                factor[a][b] = (gram[a][b] - dot(factor[a], factor[b], b)) / factor[b][b];
            }
            double pivot = gram[a][a] * (1 + RIDGE) - dot(factor[a], factor[a], a);
            if (!(pivot > 0)) {
                return false;
            }
            factor[a][a] = Math.sqrt(pivot);
            weights[a] = (dot(residualChanges[a], f, f.length) - dot(factor[a], weights, a)) / factor[a][a];
        }
        for (int a = used - 1; a >= 0; a--) {
            for (int b = a + 1; b < used; b++) {
                weights[a] -= factor[b][a] * weights[b];
            }
            weights[a] /= factor[a][a];
        }
        return true;
    }

    private static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
