package org.shearproof.solver.collocation;

import static org.shearproof.solver.collocation.ElementRule.AT;
import static org.shearproof.solver.collocation.ElementRule.END;
import static org.shearproof.solver.collocation.ElementRule.WEIGHT;
import static org.shearproof.solver.collocation.ElementRule.WEIGHTED_SLOPE;
import static org.shearproof.solver.collocation.SampledLayer.ROOT_TWO;

import java.util.Arrays;
import org.shearproof.numerics.StiffSystem;
import org.shearproof.numerics.TailedBandMatrix;
import org.shearproof.solver.layer.EddyViscosity;
import org.shearproof.solver.layer.Edge;

/**
 * Chang and Hsu's equations on one mesh (eqs. 3-30 and 5-6).
 *
 * <pre>∂w/∂ ln ξ = √w / (4η) (b w′ / η)′ + η w′ / 4 + β (1 − w),   w = (u/ue)²,   η² = ψ / √(νξ)</pre>
 *
 * Here b is 1 plus the eddy viscosity. The equation is integrated over the two elements beside each inner node, by
 * Gauss's rule. The element that holds the matching point is split there, because the slope of b jumps.
 */
final class CollocationEquations implements StiffSystem {
    private final Edge edge;
    private final double taper;
    private final Spline spline;
    private final SampledLayer layer;
    private final EddyViscosity eddy;
    private final CollocationJacobian jacobian;

    /** The matrix Q of eq. 5-7, its factors, and the factors of Q − γ J. */
    private final TailedBandMatrix mass;

    private final TailedBandMatrix massFactors;
    private final TailedBandMatrix newton;

    private final double[] stress = new double[END + 1];
    private final double[] partStress = new double[END + 1];
    private final double[] partStretch = new double[END + 1];
    private final double[] work;

    /** Over the element in hand, the integral of the right side, and of it times a line from −1 to 1. */
    private double integral;

    private double moment;

    CollocationEquations(Edge edge, SampledLayer layer, double taper) {
        this.taper = taper;
        this.edge = edge;
        this.layer = layer;
        spline = layer.spline;
        eddy = edge.eddyViscosity();
        jacobian = new CollocationJacobian(edge, layer, eddy, taper);
        mass = new TailedBandMatrix(spline.unknowns, 2);
        massFactors = new TailedBandMatrix(spline.unknowns, 2);
        newton = new TailedBandMatrix(spline.unknowns, 2);
        work = new double[spline.unknowns];
        for (int row = 0; row < spline.unknowns; row++) {
            for (int e = row; e <= row + 1; e++) {
                for (int i = 0; i < 4; i++) {
                    for (int k = 1; k < END && spline.isFree(e, i); k++) {
                        double weight = layer.size(e) * WEIGHT[k] * ElementRule.test(e == row ? taper : -taper, k);
                        mass.add(row, e + i - 2, weight * spline.basis(e, i, AT[k] * layer.size(e)));
                    }
                }
            }
        }
        massFactors.setSum(mass, 0, mass);
        massFactors.factor();
    }

    @Override
    public void rates(double t, double[] state, double[] rates) {
        if (!begin(t, state)) {
            Arrays.fill(rates, Double.NaN);
            return;
        }
        stress[END] = layer.shear[0];
        double below = 0;
        for (int e = 0; e < spline.elements; e++) {
            integral = 0;
            moment = 0;
            addDiffusion(e);
            addSources(e);
            if (e > 0) {
                rates[e - 1] = edge.rate() * (below + integral - taper * moment);
            }
            below = integral + taper * moment;
        }
        massFactors.solve(rates);
    }

    private boolean begin(double t, double[] state) {
        edge.moveTo(t);
        boolean attached = layer.sample(state);
        double thickness =
                eddy.needsVelocityThickness() ? layer.whereSpeedIs(EddyViscosity.EDGE_FRACTION, layer.height) : 0;
        eddy.begin(edge, layer.shear[0], layer.deltaStar, thickness);
        return attached;
    }

    /** ∫ η w′ / 4 + β (1 − w) dη over an element. */
    private void addSources(int e) {
        for (int k = 1; k < END; k++) {
            int i = END * e + k;
            double convection = layer.eta[i] * layer.eta[i] * layer.shear[i] * (1 / ROOT_TWO);
            add(AT[k], layer.size(e) * WEIGHT[k] * (convection + edge.beta() * (1 - layer.speed[i] * layer.speed[i])));
        }
    }

    private void add(double s, double share) {
        integral += share;
        moment += (2 * s - 1) * share;
    }

    /** The first term over an element, which is ∫ S′ / (d height / dη) dη for the stress S. */
    private void addDiffusion(int e) {
        stress[0] = stress[END];
        int matching = 0;
        for (int p = 1; p <= END; p++) {
            int i = END * e + p;
            boolean inner = !eddy.matched();
            stress[p] = layer.shear[i] * (1 + eddy.visit(layer.height[i], layer.shear[i]));
            if (inner && eddy.matched()) {
                matching = p;
            }
        }
        if (matching == 0) {
            for (int k = 1; k < END; k++) {
                add(AT[k], rise(stress, k) / layer.stretch[END * e + k]);
            }
            return;
        }
        double s = matchingPoint(e, AT[matching - 1], AT[matching]);
        double atMatch = shearAt(e, s) * (1 + eddy.outer(layer.heightAt(e, s)));
        addPart(e, 0, s, stress[0], atMatch, true);
        addPart(e, s, 1, atMatch, stress[END], false);
    }

    /** Gauss point k's share of the rise in stress across an interval. */
    static double rise(double[] stresses, int k) {
        double rise = 0;
        for (int p = 1; p <= END; p++) {
            rise += WEIGHTED_SLOPE[k][p] * (stresses[p] - stresses[0]);
        }
        return rise;
    }

    /** Two steps of false position: a fixed number, so that the rates stay continuous. */
    private double matchingPoint(int e, double from, double to) {
        double low = from;
        double high = to;
        double atLow = Math.min(0, excess(e, low));
        double atHigh = Math.max(1e-300, excess(e, high));
        double s = low + (high - low) * atLow / (atLow - atHigh);
        double atS = excess(e, s);
        if (atS < 0) {
            low = s;
            atLow = atS;
        } else {
            high = s;
            atHigh = atS + 1e-300;
        }
        return low + (high - low) * atLow / (atLow - atHigh);
    }

    private double excess(int e, double s) {
        double height = layer.heightAt(e, s);
        return eddy.inner(height, shearAt(e, s)) - eddy.outer(height);
    }

    private void addPart(int e, double from, double to, double stressFrom, double stressTo, boolean inner) {
        partStress[0] = stressFrom;
        partStress[END] = stressTo;
        for (int k = 1; k < END; k++) {
            double s = from + AT[k] * (to - from);
            double z = s * layer.size(e);
            double height = layer.heightAt(e, s);
            double shear = shearAt(e, s);
            partStress[k] = shear * (1 + (inner ? eddy.inner(height, shear) : eddy.outer(height)));
            partStretch[k] = ROOT_TWO * (spline.nodes[e] + z) / Math.sqrt(Spline.value(layer.cubics, 4 * e, z));
        }
        for (int k = 1; k < END; k++) {
            add(from + AT[k] * (to - from), rise(partStress, k) / partStretch[k]);
        }
    }

    private double shearAt(int e, double s) {
        double z = s * layer.size(e);
        double eta = spline.nodes[e] + z;
        return eta == 0 ? layer.shear[0] : Spline.slope(layer.cubics, 4 * e, z) / (2 * ROOT_TWO * eta);
    }

    @Override
    public void linearise(double t, double[] state) {
        begin(t, state);
        jacobian.assemble();
    }

    @Override
    public void factor(double gamma) {
        newton.setSum(mass, -gamma, jacobian.matrix());
        newton.factor();
    }

    @Override
    public void solve(double[] right) {
        mass.multiplyBand(right, work);
        newton.solve(work);
        System.arraycopy(work, 0, right, 0, work.length);
    }

    /** Errors are relative however small w is, since the wall shear is read from its smallest value. */
    @Override
    public void scales(double[] state, double[] scales) {
        for (int k = 0; k < state.length; k++) {
            scales[k] = Math.max(Math.abs(state[k]), state[0]);
        }
    }
}
