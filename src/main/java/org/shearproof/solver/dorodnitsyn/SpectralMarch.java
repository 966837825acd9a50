package org.shearproof.solver.dorodnitsyn;

import static org.shearproof.solver.dorodnitsyn.ElementEquations.dot;

import java.util.Arrays;
import org.shearproof.numerics.Gear;
import org.shearproof.numerics.Integrator;
import org.shearproof.numerics.SteadyState;
import org.shearproof.solver.layer.Edge;
import org.shearproof.solver.layer.Marcher;

/** Integrates the spectral equations by Gear's method. */
final class SpectralMarch implements Marcher {
    private final Edge edge;
    private final OrthonormalBasis basis;
    private final SpectralEquations equations;
    private final double tolerance;
    private Integrator gear;
    private long earlierEvaluations;

    SpectralMarch(Edge edge, OrthonormalBasis basis, double tolerance) {
        this.edge = edge;
        this.basis = basis;
        this.tolerance = tolerance;
        equations = new SpectralEquations(edge, basis);
        gear = new Gear(equations, 0, new double[basis.modes], tolerance);
    }

    @Override
    public boolean start(double t) {
        edge.moveTo(t);
        double shear = 0.47 + Math.max(0, -edge.blowing()) + 0.7 * Math.sqrt(Math.max(0, edge.beta()));
        double[] b = new double[basis.modes];
        b[0] = 0.3 / shear;
        b[1] = 0.7 / shear / basis.atWall[0];
        boolean found = SteadyState.find(equations, t, b);
        gear = new Gear(equations, t, b, tolerance);
        return found;
    }

    @Override
    public void restart() {
        earlierEvaluations = evaluations();
        gear = new Gear(equations, gear.time(), gear.state(), tolerance);
    }

    @Override
    public boolean step(double stop, double maxStep) {
        return gear.step(stop, maxStep);
    }

    @Override
    public double time() {
        return gear.time();
    }

    @Override
    public double wallShear() {
        return 1 / dot(basis.trial[0], gear.state());
    }

    @Override
    public double deltaStar() {
        return dot(basis.displacement, gear.state());
    }

    @Override
    public double theta() {
        return dot(basis.momentum, gear.state());
    }

    @Override
    public Profile profile() {
        double[] heights = new double[basis.u.length];
        Arrays.setAll(heights, q -> dot(basis.height[q], gear.state()));
        return new Profile(heights, basis.u.clone());
    }

    @Override
    public double leastSpeed() {
        return 4.0 / (basis.modes * basis.modes);
    }

    @Override
    public int points() {
        return basis.modes;
    }

    @Override
    public long evaluations() {
        return earlierEvaluations + gear.evaluations();
    }
}
