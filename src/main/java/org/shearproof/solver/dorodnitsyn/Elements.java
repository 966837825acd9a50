package org.shearproof.solver.dorodnitsyn;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Linear or quadratic elements on 0 ≤ u ≤ 1, and the integrals of their shape functions N (Fletcher, eq. 25). With
 * the test functions f = (1 − u) N,
 *
 * <pre>mass = ∫ u N_k N_j du,   pressure = ∫ (1 + u) f_k′ N_j du,   stiffness = ∫ f_k′ f_j′ du</pre>
 *
 * Each is stored element by element, as {@code [(element × order + k) × order + j]}.
 */
final class Elements {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(4, 0, 1);

    final int count;
    final int degree;

    /** The nodes of one element. */
    final int order;

    final double[] u;
    final double[] mass;
    final double[] pressure;
    final double[] stiffness;

    /** ∫ N_j / (1 − u) du from an element's first node to its node k: the rise in η per unit of θ_j. */
    final double[] rise;

    /** ∫ N_j du and ∫ u N_j du over the layer, which give δ* and θ. */
    final double[] displacement;

    final double[] momentum;

    private final double[] shapes = new double[3];
    private final double[] tests = new double[3];

    Elements(int count, int degree, double clustering) {
        this.count = count;
        this.degree = degree;
        order = degree + 1;
        u = new double[count * degree + 1];
        displacement = new double[u.length];
        momentum = new double[u.length];
        mass = new double[count * order * order];
        pressure = new double[mass.length];
        stiffness = new double[mass.length];
        rise = new double[mass.length];
        for (int e = 0; e < count; e++) {
            double s = (e + 1.0) / count;
            double end = s + clustering * (s * s * s * (10 - 15 * s + 6 * s * s) - s);
            for (int k = 1; k <= degree; k++) {
                u[e * degree + k] = u[e * degree] + (end - u[e * degree]) * k / degree;
            }
            integrate(e);
            integrateHeights(e);
        }
    }

    private void integrate(int e) {
        int first = e * degree;
        double h = u[first + degree] - u[first];
        for (int q = 0; q < GAUSS.getNumberOfPoints(); q++) {
            double at = u[first] + h * GAUSS.getPoint(q);
            double weight = h * GAUSS.getWeight(q);
            evaluate(GAUSS.getPoint(q), (1 - at) / h);
            for (int k = 0; k < order; k++) {
                displacement[first + k] += weight * shapes[k];
                momentum[first + k] += weight * at * shapes[k];
                for (int j = 0; j < order; j++) {
                    int entry = (e * order + k) * order + j;
                    mass[entry] += weight * at * shapes[k] * shapes[j];
                    pressure[entry] += weight * (1 + at) * tests[k] * shapes[j];
                    stiffness[entry] += weight * tests[k] * tests[j];
                }
            }
        }
    }

    /** The node at u = 1 is infinitely far out. It stands for its interval, so it takes that interval's mean height. */
    private void integrateHeights(int e) {
        int first = e * degree;
        double h = u[first + degree] - u[first];
        for (int k = 1; k <= degree; k++) {
            int row = (e * order + k) * order;
            System.arraycopy(rise, row - order, rise, row, order);
            boolean outermost = first + k == u.length - 1;
            for (int q = 0; q < GAUSS.getNumberOfPoints(); q++) {
                double s = (k - 1 + GAUSS.getPoint(q)) / degree;
                double weight = GAUSS.getWeight(q) * (outermost ? 1 : h / degree / (1 - u[first] - h * s));
                evaluate(s, 0);
                for (int j = 0; j < order; j++) {
                    rise[row + j] += weight * shapes[j];
                }
            }
        }
    }

    /** N and f′ at a fraction s of an element, where (1 − u) is {@code deficit} element lengths. */
    private void evaluate(double s, double deficit) {
        if (degree == 1) {
            shapes[0] = 1 - s;
            shapes[1] = s;
            tests[0] = -deficit - shapes[0];
            tests[1] = deficit - shapes[1];
        } else {
            shapes[0] = (1 - s) * (1 - 2 * s);
            shapes[1] = 4 * s * (1 - s);
            shapes[2] = s * (2 * s - 1);
            tests[0] = deficit * (4 * s - 3) - shapes[0];
            tests[1] = deficit * (4 - 8 * s) - shapes[1];
            tests[2] = deficit * (4 * s - 1) - shapes[2];
        }
    }

    /** The height of every node. */
    void heights(double[] theta, double[] heights) {
        for (int e = 0; e < count; e++) {
            int first = e * degree;
            for (int k = 1; k <= degree; k++) {
                double sum = heights[first];
                for (int j = 0; j < order; j++) {
                    sum += rise[(e * order + k) * order + j] * theta[first + j];
                }
                heights[first + k] = sum;
            }
        }
    }
}
