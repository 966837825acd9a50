package org.shearproof.solver.dorodnitsyn;

import static org.shearproof.solver.dorodnitsyn.ElementEquations.dot;

import java.util.Arrays;
import org.shearproof.numerics.BandMatrix;
import org.shearproof.numerics.StiffSystem;
import org.shearproof.solver.layer.EddyViscosity;
import org.shearproof.solver.layer.Edge;

/**
 * Fletcher's spectral equations (eqs. 15 to 19) in Görtler's scaling.
 *
 * <pre>
 * (1 − u) ∂η/∂u = θ = b₀ + Σ b_j g_j(u)
 * C_k = B g_k(0) + β ∫ g_k′ (1 + u) θ du + ∫ g_k′ S′ du,   S = (1 + ν_t/ν)(1 − u) / θ
 * 2 db₀/d ln ξ + b₀ = C_N / v_N,   2 db_k/d ln ξ + b_k = C_k − C_N v_k / v_N
 * </pre>
 *
 * The stress term is integrated by parts, so that the eddy viscosity need not be differentiated.
 */
final class SpectralEquations implements StiffSystem {
    private final Edge edge;
    private final OrthonormalBasis basis;
    private final EddyViscosity eddy;
    private final int modes;
    private final double[] edgeHeights;

    /** What the blowing, β b_j and the stress at each point give to the rates, after eqs. 18 and 19. */
    private final double[] byBlowing;

    private final double[][] byPressure;
    private final double[][] byStress;

    private final double[][] jacobian;
    private final double[] gradient;
    private final BandMatrix matrix;

    SpectralEquations(Edge edge, OrthonormalBasis basis) {
        this.edge = edge;
        this.basis = basis;
        eddy = edge.eddyViscosity();
        modes = basis.modes;
        edgeHeights = basis.heightsAt(EddyViscosity.EDGE_FRACTION);
        jacobian = new double[modes][modes];
        gradient = new double[modes];
        matrix = new BandMatrix(modes, modes - 1, modes - 1);
        byBlowing = separated(basis.atWall);
        byPressure = new double[modes][modes];
        byStress = new double[basis.u.length][modes];
        for (int q = 1; q < basis.u.length; q++) {
            add(byStress[q], -basis.weights[q], separated(basis.curvature[q]));
            // Taking the wall stress from S cancels the quadrature's error where the stress is nearly constant.
            add(byStress[0], -(1 - basis.u[q]), byStress[q]);
            double[] slope = separated(basis.slope[q]);
            for (int j = 0; j < modes; j++) {
                add(byPressure[j], basis.weights[q] * (1 + basis.u[q]) * basis.trial[q][j], slope);
            }
        }
        add(byStress[0], 1, byBlowing);
    }

    /** Solves eq. 16 for the rates of b₀ … b_{N−1}, given C_1 … C_N. */
    private double[] separated(double[] c) {
        double[] rates = new double[modes];
        rates[0] = c[modes - 1] / basis.moments[modes - 1];
        for (int k = 1; k < modes; k++) {
            rates[k] = c[k - 1] - rates[0] * basis.moments[k - 1];
        }
        return rates;
    }

    @Override
    public void rates(double t, double[] b, double[] rates) {
        begin(t, b);
        for (int k = 0; k < modes; k++) {
            rates[k] = edge.blowing() * byBlowing[k] - b[k];
        }
        for (int j = 0; j < modes && edge.beta() != 0; j++) {
            add(rates, edge.beta() * b[j], byPressure[j]);
        }
        boolean turbulent = edge.intermittency() > 0;
        for (int q = 0; q < basis.u.length; q++) {
            double shear = (1 - basis.u[q]) / dot(basis.trial[q], b);
            if (!(shear > 0)) {
                Arrays.fill(rates, Double.NaN);
                return;
            }
            add(rates, shear * (turbulent ? 1 + eddy.visit(dot(basis.height[q], b), shear) : 1), byStress[q]);
        }
        for (int k = 0; k < modes; k++) {
            rates[k] *= edge.rate() / 2;
        }
    }

    @Override
    public void linearise(double t, double[] b) {
        double wallShear = begin(t, b);
        double half = edge.rate() / 2;
        for (int j = 0; j < modes; j++) {
            Arrays.fill(jacobian[j], 0);
            add(jacobian[j], half * edge.beta(), byPressure[j]);
            jacobian[j][j] -= half;
        }
        for (int q = 0; q < basis.u.length; q++) {
            double theta = dot(basis.trial[q], b);
            double shear = (1 - basis.u[q]) / theta;
            double viscosity = 1 + eddy.visit(dot(basis.height[q], b), shear);
            Arrays.fill(gradient, 0);
            add(gradient, -(viscosity + eddy.byShear() * shear) / theta, basis.trial[q]);
            add(gradient, eddy.byHeight(), basis.height[q]);
            add(gradient, -eddy.byWallShear() * wallShear * wallShear, basis.trial[0]);
            add(gradient, eddy.byDeltaStar(), basis.displacement);
            for (int j = 0; j < modes; j++) {
                add(jacobian[j], half * shear * gradient[j], byStress[q]);
            }
        }
    }

    /** Returns the wall shear. */
    private double begin(double t, double[] b) {
        edge.moveTo(t);
        double wallShear = 1 / dot(basis.trial[0], b);
        eddy.begin(edge, wallShear, dot(basis.displacement, b), dot(edgeHeights, b));
        return wallShear;
    }

    @Override
    public void factor(double gamma) {
        matrix.clear();
        for (int j = 0; j < modes; j++) {
            for (int k = 0; k < modes; k++) {
                matrix.set(k, j, (j == k ? 1 : 0) - gamma * jacobian[j][k]);
            }
        }
        matrix.factor();
    }

    @Override
    public void solve(double[] right) {
        matrix.solve(right);
    }

    /** A coefficient is judged by its effect at the wall, where its function is largest. */
    @Override
    public void scales(double[] b, double[] scales) {
        double theta = Math.min(dot(basis.trial[0], b), dot(basis.displacement, b));
        for (int k = 0; k < modes; k++) {
            scales[k] = theta / Math.abs(basis.trial[0][k]);
        }
    }

    private static void add(double[] sum, double factor, double[] term) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * term[k];
        }
    }
}
