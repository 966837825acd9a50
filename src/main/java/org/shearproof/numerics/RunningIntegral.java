package org.shearproof.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The integral of a function up to any point of a grid's range, to sixth order and with two smooth derivatives. */
@API(status = INTERNAL)
public final class RunningIntegral {
    private final double[] nodes;
    private final double[] values;
    private final double[] slopes;
    private final double[] sums;

    /**
     * Keeps the arrays, which must not change afterwards.
     *
     * @param middles the function half way from each node to the next
     * @param first the integral at the first node
     */
    public RunningIntegral(double[] nodes, double[] values, double[] slopes, double[] middles, double first) {
        this.nodes = nodes;
        this.values = values;
        this.slopes = slopes;
        sums = new double[nodes.length];
        sums[0] = first;
        for (int i = 1; i < nodes.length; i++) {
            double h = nodes[i] - nodes[i - 1];
            sums[i] = sums[i - 1]
                    + h / 30 * (7 * (values[i - 1] + values[i]) + 16 * middles[i - 1])
                    + h * h / 60 * (slopes[i - 1] - slopes[i]);
        }
    }

    /** The integral up to x, by quintic Hermite interpolation. */
    public double upTo(double x) {
        int i = Grids.interval(nodes, x);
        double h = nodes[i + 1] - nodes[i];
        double t = (x - nodes[i]) / h;
        double s = 1 - t;
        return sums[i]
                + (sums[i + 1] - sums[i]) * t * t * t * (10 - 15 * t + 6 * t * t)
                + h * s * s * s * t * (values[i] * (1 + 3 * t) + h * slopes[i] * t / 2)
                - h * t * t * t * s * (values[i + 1] * (1 + 3 * s) - h * slopes[i + 1] * s / 2);
    }
}
