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
        for (int e = 0; e < elements.count; e++) {
            inherited[e + 1] = elements.rise[Elements.entry(e, 2, 2)];
            for (int j = 0; j <= elements.degree; j++) {
                int node = e * elements.degree + j;
                double running = elements.rise[Elements.entry(e, 2, elements.slot(j))] + (j == 0 ? inherited[e] : 0);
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
        stresses(theta, edge.intermittency() > 0);
        matrix.clear();
        Arrays.fill(correction, 0);
        correction[0] = edge.blowing();
        for (int e = 0; e < elements.count; e++) {
            addElement(e, theta, growth, growthByTheta, correction);
        }
        matrix.factor();
        matrix.solve(correction);
    }

    /**
     * This is the inner loop of the method, so the sums over an element's nodes a, b and c are written out. A linear
     * element has no middle node: its b is a, with integrals of zero.
     */
    private void addElement(int e, double[] theta, double[] growth, double growthByTheta, double[] residual) {
        int a = e * elements.degree;
        int c = a + elements.degree;
        int b = c - 1;
        double beta = edge.beta();
        double[] rise = elements.rise;
        int toB = Elements.entry(e, 1, 0);
        int toC = Elements.entry(e, 2, 0);
        for (int k = a; k <= c; k++) {
            int row = Elements.entry(e, k == c ? 2 : k - a, 0);
            double massA = elements.mass[row];
            double massB = elements.mass[row + 1];
            double massC = elements.mass[row + 2];
            double pressureA = beta * elements.pressure[row];
            double pressureB = beta * elements.pressure[row + 1];
            double pressureC = beta * elements.pressure[row + 2];
            double stiffA = elements.stiffness[row];
            double stiffB = elements.stiffness[row + 1];
            double stiffC = elements.stiffness[row + 2];
            residual[k] += (pressureA * theta[a] + stiffA * stress[a] - massA * growth[a])
                    + (pressureB * theta[b] + stiffB * stress[b] - massB * growth[b])
                    + (pressureC * theta[c] + stiffC * stress[c] - massC * growth[c]);

            double liftB = stiffB * byHeight[b];
            double liftC = stiffC * byHeight[c];
            double lift = stiffA * byHeight[a] + liftB + liftC;
            double viaHeightsA = lift * inherited[e] + liftB * rise[toB] + liftC * rise[toC];
            double viaHeightsB = liftB * rise[toB + 1] + liftC * rise[toC + 1];
            double viaHeightsC = liftB * rise[toB + 2] + liftC * rise[toC + 2];
            matrix.add(k, a, massA * growthByTheta - pressureA - stiffA * byTheta[a] - viaHeightsA);
            matrix.add(k, b, massB * growthByTheta - pressureB - stiffB * byTheta[b] - viaHeightsB);
            matrix.add(k, c, massC * growthByTheta - pressureC - stiffC * byTheta[c] - viaHeightsC);
            matrix.addCouplings(
                    k,
                    a,
                    -lift,
                    -(stiffA * byWall[a] + stiffB * byWall[b] + stiffC * byWall[c]),
                    -(stiffA * byDeltaStar[a] + stiffB * byDeltaStar[b] + stiffC * byDeltaStar[c]));
        }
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
