package org.shearproof.solver.dorodnitsyn;

import java.util.Arrays;
import org.shearproof.numerics.TailedBandMatrix;
import org.shearproof.solver.layer.EddyViscosity;
import org.shearproof.solver.layer.Edge;

/**
 * Fletcher's group finite element equations (eq. 24) in Görtler's scaling, linearised about a guess.
 *
 * <pre>mass (2 dθ/d ln ξ + θ) = B δ_k0 + β pressure θ + stiffness g,   θ = (1 − u) ∂η/∂u,   g_j = b_j / θ_j</pre>
 *
 * B is the blowing, and b is 1 plus the eddy viscosity, which is needed only at the nodes. The linearisation
 * includes how b depends on height, wall shear and δ*: without that, one solve a step is stable only for short
 * steps.
 */
final class ElementEquations {
    private final Edge edge;
    private final Elements elements;
    private final EddyViscosity eddy;
    private final TailedBandMatrix matrix;
    private final int size;

    private final double[] heights;
    private final double[] stress;
    private final double[] byTheta;
    private final double[] byHeight;
    private final double[] byWall;
    private final double[] byDeltaStar;

    /** Each element's first node's share in the height of that node. */
    private final double[] inherited;

    ElementEquations(Edge edge, Elements elements) {
        this.edge = edge;
        this.elements = elements;
        eddy = edge.eddyViscosity();
        size = elements.u.length;
        matrix = new TailedBandMatrix(size, elements.degree);
        heights = new double[size];
        stress = new double[size];
        byTheta = new double[size];
        byHeight = new double[size];
        byWall = new double[size];
        byDeltaStar = new double[size];
        inherited = new double[elements.count + 1];
        int order = elements.order;
        for (int e = 0; e < elements.count; e++) {
            int across = (e * order + elements.degree) * order;
            inherited[e + 1] = elements.rise[across + elements.degree];
            for (int j = 0; j < order; j++) {
                int node = e * elements.degree + j;
                double running = elements.rise[across + j] + (j == 0 ? inherited[e] : 0);
                matrix.setWeights(node, running, elements.displacement[node]);
            }
        }
    }

    /**
     * Solves for the correction to a guess, with the edge where it stands.
     *
     * @param growth 2 dθ/d ln ξ + θ at the guess
     * @param growthByTheta its derivative by θ
     */
    void correct(double[] theta, double[] growth, double growthByTheta, double[] correction) {
        boolean turbulent = edge.intermittency() > 0;
        stresses(theta, turbulent);
        matrix.clear();
        Arrays.fill(correction, 0);
        correction[0] = edge.blowing();
        double beta = edge.beta();
        int order = elements.order;
        for (int e = 0, row = 0; e < elements.count; e++) {
            int first = e * elements.degree;
            for (int k = first; k < first + order; k++, row += order) {
                double residual = 0;
                for (int j = 0; j < order; j++) {
                    double mass = elements.mass[row + j];
                    double pressure = beta * elements.pressure[row + j];
                    double stiffness = elements.stiffness[row + j];
                    int node = first + j;
                    residual += pressure * theta[node] + stiffness * stress[node] - mass * growth[node];
                    matrix.add(k, node, mass * growthByTheta - pressure - stiffness * byTheta[node]);
                }
                correction[k] += residual;
                if (turbulent) {
                    couple(e, k, row);
                }
            }
        }
        matrix.factor();
        matrix.solve(correction);
    }

    /** Adds what element e gives to equation k through the heights, the wall shear and δ*. */
    private void couple(int e, int k, int row) {
        int order = elements.order;
        int first = e * elements.degree;
        double running = 0;
        double wall = 0;
        double overall = 0;
        for (int j = 0; j < order; j++) {
            double stiffness = -elements.stiffness[row + j];
            double lifted = stiffness * byHeight[first + j];
            running += lifted;
            wall += stiffness * byWall[first + j];
            overall += stiffness * byDeltaStar[first + j];
            for (int m = 0; m < order && j > 0; m++) {
                matrix.add(k, first + m, lifted * elements.rise[(e * order + j) * order + m]);
            }
        }
        matrix.add(k, first, running * inherited[e]);
        matrix.addCouplings(k, first, running, wall, overall);
    }

    private void stresses(double[] theta, boolean turbulent) {
        double wallShear = 1 / theta[0];
        double thickness = 0;
        if (turbulent) {
            elements.heights(theta, heights);
            thickness = eddy.needsVelocityThickness() ? velocityThickness(theta) : 0;
        }
        eddy.begin(edge, wallShear, dot(elements.displacement, theta), thickness);
        for (int j = 0; j < size; j++) {
            double inverse = 1 / theta[j];
            double shear = (1 - elements.u[j]) * inverse;
            stress[j] = (1 + eddy.visit(heights[j], shear)) * inverse;
            byTheta[j] = -(stress[j] + eddy.byShear() * shear * inverse) * inverse;
            byHeight[j] = eddy.byHeight() * inverse;
            byWall[j] = -eddy.byWallShear() * wallShear * wallShear * inverse;
            byDeltaStar[j] = eddy.byDeltaStar() * inverse;
        }
    }

    /** Integrates θ / (1 − u) from the last node below 99.5%, with θ linear up to the next. */
    private double velocityThickness(double[] theta) {
        double[] u = elements.u;
        int j = size - 2;
        while (u[j] > EddyViscosity.EDGE_FRACTION) {
            j--;
        }
        double slope = (theta[j + 1] - theta[j]) / (u[j + 1] - u[j]);
        return heights[j]
                + (theta[j] + slope * (1 - u[j])) * StrictMath.log((1 - u[j]) / (1 - EddyViscosity.EDGE_FRACTION))
                - slope * (EddyViscosity.EDGE_FRACTION - u[j]);
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }
}
