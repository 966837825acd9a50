package org.shearproof.solver.collocation;

import static org.shearproof.solver.collocation.ElementRule.AT;
import static org.shearproof.solver.collocation.ElementRule.END;
import static org.shearproof.solver.collocation.ElementRule.INTEGRAL;
import static org.shearproof.solver.collocation.ElementRule.WEIGHT;
import static org.shearproof.solver.collocation.ElementRule.WEIGHTED_SLOPE;
import static org.shearproof.solver.collocation.ElementRule.test;

import java.util.Arrays;
import org.shearproof.numerics.TailedBandMatrix;
import org.shearproof.solver.layer.EddyViscosity;
import org.shearproof.solver.layer.Edge;

/**
 * The derivatives of the right side of {@link CollocationEquations}, in time proportional to the number of elements.
 * They ignore the split at the matching point, which changes only how fast Newton's method converges.
 */
final class CollocationJacobian {
    private final Edge edge;
    private final SampledLayer layer;
    private final double taper;
    private final Spline spline;
    private final EddyViscosity eddy;
    private final TailedBandMatrix matrix;

    /** The stress at an element's points, and its derivatives by shear, height, wall shear and δ*. */
    private final double[][] stress = new double[5][END + 1];

    /** The derivatives of an element's integral by the shear, height and w at its points. */
    private final double[] byShear = new double[END + 1];

    private final double[] byHeight = new double[END + 1];
    private final double[] byW = new double[END + 1];
    private final double[] stretchByW = new double[END + 1];

    /** For each unknown, the derivative of the height over the elements so far. In the end it is that of δ* too. */
    private final double[] heightWeights;

    private double byRunning;
    private double byWall;
    private double byDeltaStar;

    CollocationJacobian(Edge edge, SampledLayer layer, EddyViscosity eddy, double taper) {
        this.taper = taper;
        this.edge = edge;
        this.layer = layer;
        this.eddy = eddy;
        spline = layer.spline;
        matrix = new TailedBandMatrix(spline.unknowns, 2);
        heightWeights = new double[spline.unknowns];
    }

    TailedBandMatrix matrix() {
        return matrix;
    }

    /** Differentiates at the state that the layer has sampled, with the eddy viscosity just begun. */
    void assemble() {
        matrix.clear();
        Arrays.fill(heightWeights, 0);
        visit(0, END);
        for (int e = 0; e < spline.elements; e++) {
            for (double[] values : stress) {
                values[0] = values[END];
            }
            for (int p = 1; p <= END; p++) {
                visit(END * e + p, p);
            }
            double rate = edge.rate();
            for (int row = Math.max(0, e - 1); row <= Math.min(e, spline.unknowns - 1); row++) {
                differentiate(e, e == row ? taper : -taper);
                for (int i = 0; i < 4; i++) {
                    if (spline.isFree(e, i)) {
                        matrix.add(row, e + i - 2, rate * byUnknown(e, i));
                    }
                }
                matrix.addCouplings(
                        row, e - 2, rate * byRunning, rate * byWall * layer.wallShearFactor(), rate * byDeltaStar);
            }
            addHeightWeights(e);
        }
    }

    private void visit(int point, int p) {
        double shear = layer.shear[point];
        double viscosity = 1 + eddy.visit(layer.height[point], shear);
        stress[0][p] = shear * viscosity;
        stress[1][p] = viscosity + shear * eddy.byShear();
        stress[2][p] = shear * eddy.byHeight();
        stress[3][p] = shear * eddy.byWallShear();
        stress[4][p] = shear * eddy.byDeltaStar();
    }

    private void differentiate(int e, double tilt) {
        int first = END * e;
        double h = layer.size(e);
        byRunning = 0;
        byWall = 0;
        byDeltaStar = 0;
        for (int p = 0; p <= END; p++) {
            double byStress = 0;
            for (int k = 1; k < END; k++) {
                byStress += test(tilt, k) * WEIGHTED_SLOPE[k][p] / layer.stretch[first + k];
            }
            double eta = layer.eta[first + p];
            byShear[p] = byStress * stress[1][p] + h * WEIGHT[p] * test(tilt, p) * eta * eta / SampledLayer.ROOT_TWO;
            byHeight[p] = byStress * stress[2][p];
            byRunning += byHeight[p];
            byWall += byStress * stress[3][p];
            byDeltaStar += byStress * stress[4][p];
        }
        if (e == 0) {
            byWall += byShear[0];
        }
        for (int k = 1; k < END; k++) {
            double stretch = layer.stretch[first + k];
            double speed = layer.speed[first + k];
            double byStretch = -test(tilt, k) * CollocationEquations.rise(stress[0], k) / (stretch * stretch);
            for (int p = 1; p <= END; p++) {
                byStretch += byHeight[p] * h * INTEGRAL[p][k];
            }
            stretchByW[k] = -stretch / (2 * speed * speed);
            byW[k] = byStretch * stretchByW[k] - h * WEIGHT[k] * test(tilt, k) * edge.beta();
        }
    }

    /** The derivative of element e's integral by its i-th B-spline, but for the wall shear and δ*. */
    private double byUnknown(int e, int i) {
        double sum = byRunning * heightWeights[e + i - 2];
        for (int p = 0; p <= END; p++) {
            double z = AT[p] * layer.size(e);
            sum += byShear[p] * spline.basisSlope(e, i, z) * layer.shearPerSlope[END * e + p]
                    + byW[p] * spline.basis(e, i, z);
        }
        return sum;
    }

    private void addHeightWeights(int e) {
        double h = layer.size(e);
        for (int i = 0; i < 4; i++) {
            if (spline.isFree(e, i)) {
                int unknown = e + i - 2;
                for (int k = 1; k < END; k++) {
                    heightWeights[unknown] += h * WEIGHT[k] * stretchByW[k] * spline.basis(e, i, AT[k] * h);
                }
                matrix.setWeights(unknown, heightWeights[unknown], heightWeights[unknown]);
            }
        }
    }
}
