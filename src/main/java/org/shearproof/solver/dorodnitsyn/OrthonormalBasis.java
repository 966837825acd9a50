package org.shearproof.solver.dorodnitsyn;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Fletcher's functions g_k, orthonormal with the weight u / (1 − u) (eqs. 13 and 14), at the points of a quadrature.
 *
 * <p>They are (1 − u) times the derivatives of Legendre's polynomials in 2u − 1, so a recurrence gives them. Gram and
 * Schmidt's process on the powers of 1 − u gives the same functions, but loses every digit by about the twelfth.
 */
final class OrthonormalBasis {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(4, 0, 1);

    final int modes;

    /** The wall, then the quadrature points; the wall has no weight. */
    final double[] u;

    final double[] weights;

    /** At each point, the trial functions 1, g_1 … g_{N−1}, and their integrals over 1 − u from the wall. */
    final double[][] trial;

    final double[][] height;

    /** At each point, the first and second derivatives of the test functions g_1 … g_N. */
    final double[][] slope;

    final double[][] curvature;

    /** g_k(0), and ∫ g_k u / (1 − u) du (eq. 20), for k = 1 … N. */
    final double[] atWall;

    final double[] moments;

    /** The integrals of the trial functions, and of u times them, which give δ* and θ. */
    final double[] displacement;

    final double[] momentum;

    OrthonormalBasis(int modes) {
        this.modes = modes;
        // Gauss panels, graded as the zeros of the polynomials are, since the eddy viscosity has a kink.
        int panels = 2 * modes + 4;
        int order = GAUSS.getNumberOfPoints();
        u = new double[panels * order + 1];
        weights = new double[u.length];
        for (int panel = 0; panel < panels; panel++) {
            double from = (1 - StrictMath.cos(Math.PI * panel / panels)) / 2;
            double to = (1 - StrictMath.cos(Math.PI * (panel + 1) / panels)) / 2;
            for (int q = 0; q < order; q++) {
                u[1 + panel * order + q] = from + (to - from) * GAUSS.getPoint(q);
                weights[1 + panel * order + q] = (to - from) * GAUSS.getWeight(q);
            }
        }
        trial = new double[u.length][modes];
        height = new double[u.length][];
        slope = new double[u.length][modes];
        curvature = new double[u.length][modes];
        atWall = new double[modes];
        moments = new double[modes];
        displacement = new double[modes];
        momentum = new double[modes];
        for (int q = 0; q < u.length; q++) {
            tabulate(q);
        }
    }

    private void tabulate(int q) {
        double[][] p = legendre(u[q]);
        double deficit = 1 - u[q];
        height[q] = heightsAt(u[q], p);
        trial[q][0] = 1;
        for (int k = 1; k <= modes; k++) {
            double g = norm(k) * deficit * p[1][k];
            slope[q][k - 1] = norm(k) * (deficit * p[2][k] - p[1][k]);
            curvature[q][k - 1] = norm(k) * (deficit * p[3][k] - 2 * p[2][k]);
            moments[k - 1] = norm(k);
            if (q == 0) {
                atWall[k - 1] = g;
            }
            if (k < modes) {
                trial[q][k] = g;
            }
        }
        for (int j = 0; j < modes; j++) {
            displacement[j] += weights[q] * trial[q][j];
            momentum[j] += weights[q] * u[q] * trial[q][j];
        }
    }

    /** The height that each trial function gives at a speed. */
    double[] heightsAt(double speed) {
        return heightsAt(speed, legendre(speed));
    }

    private double[] heightsAt(double speed, double[][] p) {
        double[] heights = new double[modes];
        heights[0] = -StrictMath.log1p(-speed);
        for (int k = 1; k < modes; k++) {
            heights[k] = norm(k) * (p[0][k] - (k % 2 == 0 ? 1 : -1));
        }
        return heights;
    }

    /** Legendre's polynomials in 2u − 1, and their first three derivatives by u. */
    private double[][] legendre(double speed) {
        double[][] p = new double[4][modes + 1];
        double x = 2 * speed - 1;
        p[0][0] = 1;
        p[0][1] = x;
        p[1][1] = 2;
        for (int k = 1; k < modes; k++) {
            p[0][k + 1] = ((2 * k + 1) * x * p[0][k] - k * p[0][k - 1]) / (k + 1);
            for (int d = 1; d < p.length; d++) {
                p[d][k + 1] = p[d][k - 1] + 2 * (2 * k + 1) * p[d - 1][k];
            }
        }
        return p;
    }

    private static double norm(int k) {
        return Math.sqrt((2.0 * k + 1) / (k * (k + 1.0)));
    }
}
