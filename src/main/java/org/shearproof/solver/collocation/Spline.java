package org.shearproof.solver.collocation;

import java.util.function.DoubleUnaryOperator;
import org.shearproof.numerics.Grids;
import org.shearproof.numerics.TailedBandMatrix;

/**
 * The cubic splines on a mesh that rise from 0 at the wall to 1 at the edge, with no slope at either.
 *
 * <p>These are Chang and Hsu's splines (eq. 4-14). Their unknowns are the nodal values, each of which bends the
 * whole curve. Here they are the coefficients of B-splines, which reach four elements each, so that every matrix is
 * banded. Element e holds unknowns e − 2 to e + 1; those below the first are 0 and those above the last are 1.
 */
final class Spline {
    final double[] nodes;
    final int elements;
    final int unknowns;

    /** For each element and each of its four B-splines, the cubic's coefficients in the distance from its start. */
    private final double[] cubics;

    Spline(double[] nodes) {
        this.nodes = nodes;
        elements = nodes.length - 1;
        unknowns = elements - 1;
        cubics = new double[16 * elements];
        for (int e = 0; e < elements; e++) {
            expand(e);
        }
    }

    /** Cox and de Boor's recurrence, on polynomials. */
    private void expand(int e) {
        double[][] lower = {{1, 0, 0, 0}};
        for (int degree = 1; degree <= 3; degree++) {
            double[][] higher = new double[degree + 1][4];
            for (int i = 0; i < degree; i++) {
                double left = nodes[Math.max(0, e + 1 + i - degree)] - nodes[e];
                double right = nodes[Math.min(elements, e + 1 + i)] - nodes[e];
                for (int power = 0; power < degree; power++) {
                    double share = lower[i][power] / (right - left);
                    higher[i][power] += right * share;
                    higher[i][power + 1] -= share;
                    higher[i + 1][power] -= left * share;
                    higher[i + 1][power + 1] += share;
                }
            }
            lower = higher;
        }
        for (int i = 0; i < 4; i++) {
            System.arraycopy(lower[i], 0, cubics, 16 * e + 4 * i, 4);
        }
    }

    /** Whether an element's i-th B-spline is free. Its unknown is then {@code e + i − 2}. */
    boolean isFree(int e, int i) {
        return e + i >= 2 && e + i - 2 < unknowns;
    }

    /** The i-th B-spline of an element, at a distance z into it. */
    double basis(int e, int i, double z) {
        return value(cubics, 16 * e + 4 * i, z);
    }

    double basisSlope(int e, int i, double z) {
        return slope(cubics, 16 * e + 4 * i, z);
    }

    /** The second derivative at the wall, per unit of the first unknown: no other has any there. */
    double wallCurvature() {
        return 2 * cubics[4 * 2 + 2];
    }

    /** Writes the four coefficients of a spline's cubic in one element, from {@code cubic[at]} on. */
    void cubic(double[] state, int e, double[] cubic, int at) {
        double c0 = coefficient(state, e - 2);
        double c1 = coefficient(state, e - 1);
        double c2 = coefficient(state, e);
        double c3 = coefficient(state, e + 1);
        for (int power = 0, from = 16 * e; power < 4; power++, from++) {
            cubic[at + power] =
                    c0 * cubics[from] + c1 * cubics[from + 4] + c2 * cubics[from + 8] + c3 * cubics[from + 12];
        }
    }

    double coefficient(double[] state, int k) {
        return k < 0 ? 0 : k < unknowns ? state[k] : 1;
    }

    /** A spline as a function, which is 1 beyond the mesh. */
    DoubleUnaryOperator function(double[] state) {
        double[] cubic = new double[4];
        return eta -> {
            int e = Grids.interval(nodes, eta);
            cubic(state, e, cubic, 0);
            return eta >= nodes[elements] ? 1 : value(cubic, 0, eta - nodes[e]);
        };
    }

    /** The spline through a function's values at the inner nodes. */
    double[] interpolate(DoubleUnaryOperator function) {
        TailedBandMatrix matrix = new TailedBandMatrix(unknowns, 1);
        double[] state = new double[unknowns];
        for (int e = 1; e < elements; e++) {
            state[e - 1] = function.applyAsDouble(nodes[e]);
            for (int i = 0; i < 3; i++) {
                if (isFree(e, i)) {
                    matrix.add(e - 1, e + i - 2, basis(e, i, 0));
                } else if (i == 2) {
                    state[e - 1] -= basis(e, i, 0);
                }
            }
        }
        matrix.factor();
        matrix.solve(state);
        return state;
    }

    static double value(double[] cubic, int at, double z) {
        return cubic[at] + z * (cubic[at + 1] + z * (cubic[at + 2] + z * cubic[at + 3]));
    }

    static double slope(double[] cubic, int at, double z) {
        return cubic[at + 1] + z * (2 * cubic[at + 2] + 3 * z * cubic[at + 3]);
    }
}
