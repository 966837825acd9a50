package org.shearproof.solver.galerkin;

import java.util.function.DoubleUnaryOperator;

/** Quadratic elements across a flow, plane or axisymmetric. Element e has nodes 2e to 2e + 2. */
final class Mesh {
    final int elements;
    final double[] y;

    /** The share of ∫ yʳ dy at each point of each element. */
    final double[] volume;

    /** The factor yʳ of the equations, as a function of the mesh's coordinate. */
    record Metric(double offset, double slope) {
        static final Metric PLANE = new Metric(1, 0);
        static final Metric ROUND = new Metric(0, 1);

        /** Inside a pipe, with y measured from its wall. */
        static Metric pipe(double radius) {
            return new Metric(radius, -1);
        }

        double at(double y) {
            return offset + slope * y;
        }
    }

    /** Puts the ends of the elements at equal steps of a map from 0…1 to y. */
    Mesh(int elements, Metric metric, DoubleUnaryOperator map) {
        this.elements = elements;
        y = new double[2 * elements + 1];
        volume = new double[elements * Element.POINTS];
        y[0] = map.applyAsDouble(0);
        for (int e = 0; e < elements; e++) {
            y[2 * e + 2] = map.applyAsDouble((e + 1.0) / elements);
            y[2 * e + 1] = (y[2 * e] + y[2 * e + 2]) / 2;
            for (int q = 0; q < Element.POINTS; q++) {
                volume[e * Element.POINTS + q] =
                        Element.WEIGHT[q] * half(e) * metric.at(y[2 * e + 1] + Element.PLACE[q] * half(e));
            }
        }
    }

    static DoubleUnaryOperator uniform(double from, double to) {
        return s -> (1 - s) * from + s * to;
    }

    /** Geometric near a wall, where ε falls as 1/y, and uniform beyond {@code to / parts}. */
    static DoubleUnaryOperator graded(double from, double to, double parts) {
        double scale = to / parts;
        DoubleUnaryOperator t = uniform(Math.log(Math.expm1(from / scale)), Math.log(Math.expm1(parts)));
        return s -> s == 0 ? from : s == 1 ? to : scale * Math.log1p(Math.exp(t.applyAsDouble(s)));
    }

    /** Uniform within {@code core} of an axis, and geometric beyond. */
    static DoubleUnaryOperator flared(double core, double to) {
        double ratio = to / core;
        double rate = Math.log(ratio + Math.hypot(ratio, 1));
        return s -> core * Math.sinh(rate * s);
    }

    int nodes() {
        return y.length;
    }

    /** Half the width of an element: dy/dξ. */
    double half(int element) {
        return y[2 * element + 1] - y[2 * element];
    }

    /** The integral, weighted by yʳ, of a function of a nodal field. */
    double integral(double[] field, DoubleUnaryOperator function) {
        double sum = 0;
        for (int e = 0; e < elements; e++) {
            for (int q = 0; q < Element.GAUSS; q++) {
                sum += volume[e * Element.POINTS + q] * function.applyAsDouble(Element.value(field, e, q));
            }
        }
        return sum;
    }

    /** The gradient at a node. Where two elements meet, it is interpolated between their nearest Gauss points. */
    double gradient(double[] field, int node) {
        int e = node / 2;
        if (node % 2 == 1) {
            return (field[node + 1] - field[node - 1]) / (2 * half(e));
        }
        if (node == 0 || e == elements) {
            int in = node == 0 ? 1 : -1;
            return (4 * field[node + in] - 3 * field[node] - field[node + 2 * in]) / (y[node + 2 * in] - y[node]);
        }
        double below = Element.slope(field, e - 1, Element.GAUSS + 1) / half(e - 1);
        double above = Element.slope(field, e, Element.GAUSS) / half(e);
        return (below * half(e) + above * half(e - 1)) / (half(e) + half(e - 1));
    }

    /** The largest value of a field, between the nodes too. */
    double peak(double[] field) {
        double peak = field[0];
        for (int j = 1; j < y.length; j += 2) {
            double slope = (field[j + 1] - field[j - 1]) / 2;
            double bend = field[j + 1] - 2 * field[j] + field[j - 1];
            double inside = Math.abs(slope) < -bend ? field[j] - slope * slope / (2 * bend) : field[j];
            peak = Math.max(peak, Math.max(inside, field[j + 1]));
        }
        return peak;
    }

    /** The y of a field's largest value, where its gradient changes sign. */
    double summit(double[] field) {
        double largest = Section.largest(field);
        int node = 0;
        while (field[node] < largest) {
            node++;
        }
        int below = gradient(field, node) > 0 ? node : node - 1;
        if (below < 0 || below == y.length - 1) {
            return y[node];
        }
        double rise = gradient(field, below);
        double fall = gradient(field, below + 1);
        return rise > 0 && fall <= 0 ? y[below] + (y[below + 1] - y[below]) * rise / (rise - fall) : y[node];
    }

    /** The outermost y at which a field falls through a level, or NaN if it does not. */
    double lastFall(double[] field, double level) {
        for (int j = y.length - 2; j >= 0; j--) {
            if (field[j] > level && field[j + 1] <= level) {
                int middle = j | 1;
                double slope = (field[middle + 1] - field[middle - 1]) / 2;
                double bend = field[middle + 1] - 2 * field[middle] + field[middle - 1];
                double above = field[middle] - level;
                return y[middle] + half(j / 2) * 2 * above / (Math.sqrt(slope * slope - 2 * bend * above) - slope);
            }
        }
        return Double.NaN;
    }
}
