package org.shearproof.solver.rans;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Nodes from a wall or an axis outward, each within a control volume whose faces lie midway to its neighbours. */
final class Grid {
    /** What lies at the two ends, and whether the flow is round. */
    enum Shape {
        /** A plane wall, and then a stream. */
        WALL,
        CHANNEL,
        PIPE,
        PLANE_JET,
        ROUND_JET;

        boolean hasWall() {
            return this != PLANE_JET && this != ROUND_JET;
        }

        boolean endsInStream() {
            return this != CHANNEL && this != PIPE;
        }
    }

    final Shape shape;
    final double[] y;

    /** By node: ∫ rʲ dy over its control volume. */
    final double[] volume;

    /** By face, which has the number of the node below it: rʲ, and one over the distance between its nodes. */
    final double[] area;

    final double[] perLength;

    Grid(Shape shape, double[] y) {
        this.shape = shape;
        this.y = y;
        volume = new double[y.length];
        area = new double[y.length - 1];
        perLength = new double[y.length - 1];
        for (int j = 0; j < y.length - 1; j++) {
            double length = y[j + 1] - y[j];
            area[j] = radius(y[j] + length / 2);
            perLength[j] = 1 / length;
            volume[j] += length / 2 * radius(y[j] + length / 4);
            volume[j + 1] += length / 2 * radius(y[j + 1] - length / 4);
        }
    }

    static Grid uniform(Shape shape, int intervals, double height) {
        double[] y = new double[intervals + 1];
        Arrays.setAll(y, j -> height * j / intervals);
        return new Grid(shape, y);
    }

    /** Uniform within {@code inner} of a wall, geometric out to {@code outer}, and uniform again beyond. */
    static Grid stretched(Shape shape, int intervals, double height, double inner, double outer) {
        double ratio = inner / (inner + outer);
        double growth = Math.pow(1 + Math.expm1(height / outer) / ratio, 1.0 / intervals);
        double[] y = new double[intervals + 1];
        double power = 1;
        for (int j = 1; j < intervals; j++) {
            power *= growth;
            y[j] = outer * Math.log(1 + ratio * (power - 1));
        }
        y[intervals] = height;
        return new Grid(shape, y);
    }

    /** The number of the outermost node. */
    int last() {
        return y.length - 1;
    }

    /** rʲ. */
    double radius(double at) {
        return shape == Shape.ROUND_JET ? at : shape == Shape.PIPE ? y[last()] - at : 1;
    }

    double wallDistance(int node) {
        return shape.hasWall() ? y[node] : Double.POSITIVE_INFINITY;
    }

    /** ∫ f(values) rʲ dy. */
    double integral(double[] values, DoubleUnaryOperator f) {
        double sum = 0;
        for (int j = 0; j < y.length; j++) {
            sum += volume[j] * f.applyAsDouble(values[j]);
        }
        return sum;
    }
}
