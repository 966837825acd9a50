package org.shearproof.solver.box;

import java.util.Arrays;
import org.shearproof.solver.layer.Edge;
import org.shearproof.solver.layer.Marcher;
import org.shearproof.solver.layer.StepControl;

/**
 * Keller's box scheme (Keller and Cebeci 1972): second order in both directions, on any grid.
 *
 * <p>The centred scheme does not damp a sawtooth along the wall, such as a kink in the edge velocity sets off. So a
 * step is fully implicit after a jump, and when the corrections to the wall shear alternate in sign.
 */
final class BoxMarch implements Marcher, StepControl.Attempt {
    private static final int MAX_ITERATIONS = 12;
    private static final int MAX_NODES = 200_000;

    /** The grid reaches this many times the height at which u is 99.9% of the edge velocity. */
    private static final double MARGIN = 1.5;

    private final Edge edge;
    private final BoxGrid grid;
    private final double tolerance;
    private final StepControl control;
    private final BoxNewton newton;

    private double[] eta = new double[0];
    private int top;
    private BoxStation before = new BoxStation();
    private BoxStation last = new BoxStation();
    private BoxStation now = new BoxStation();

    private boolean hasHistory;
    private double weight = 0.5;
    private double inertia;
    private double correction;
    private double lastCorrection;
    private int alternations;
    private long evaluations;

    BoxMarch(Edge edge, BoxGrid grid, double tolerance) {
        this.edge = edge;
        this.grid = grid;
        this.tolerance = tolerance;
        control = new StepControl(tolerance);
        newton = new BoxNewton(edge);
    }

    /** Implicit steps in a false time lead from an exponential profile to Newton's method on the similar equations. */
    @Override
    public boolean start(double t) {
        edge.moveTo(t);
        double shear = 0.7 + Math.max(0, -edge.blowing()) + Math.sqrt(Math.max(0, edge.beta())) / 2;
        growTo(grid.reaching(7));
        for (int j = 0; j <= top; j++) {
            double remainder = StrictMath.exp(-shear * eta[j] * (1 + eta[j] / 4));
            last.u[j] = j == top ? 1 : 1 - remainder;
            last.v[j] = shear * (1 + eta[j] / 2) * remainder;
            last.f[j] = j == 0 ? 0 : last.f[j - 1] + (eta[j] - eta[j - 1]) * (last.u[j] + last.u[j - 1]) / 2;
        }
        double damping = 0.5;
        for (int iteration = 0; iteration < 300 && damping < 1e9; iteration++) {
            now.extrapolate(last, last, 0, top);
            evaluations++;
            double change = newton.iterate(last, now, eta, top, damping, 1);
            if (!(change < 0.6)) {
                damping = 4 * damping + 0.1;
                continue;
            }
            last.extrapolate(now, now, 0, top);
            if (!fitLayer() && change < 1e-3 * tolerance && damping < 1e-2) {
                last.time = t;
                last.rate = edge.rate();
                return true;
            }
            damping /= change < 0.2 ? 30 : 2;
        }
        return false;
    }

    @Override
    public void restart() {
        hasHistory = false;
        weight = 1;
    }

    @Override
    public boolean step(double stop, double maxStep) {
        return control.step(this, last.time, stop, maxStep);
    }

    @Override
    public double tryStation(double t) {
        edge.moveTo(t);
        now.extrapolate(before, last, hasHistory ? (t - last.time) / (last.time - before.time) : 0, top);
        double predictedShear = now.v[0];
        double predictedF = now.f[top];
        inertia = 4 / ((t - last.time) * (edge.rate() + last.rate));
        for (int iteration = 0; iteration < MAX_ITERATIONS && now.v[0] > 0; iteration++) {
            evaluations++;
            double change = newton.iterate(last, now, eta, top, inertia, weight);
            if (change < tolerance / 4 && now.v[0] > 0) {
                correction = now.v[0] / predictedShear - 1;
                return Math.max(Math.abs(correction), Math.abs(now.f[top] - predictedF) / (eta[top] - now.f[top]));
            }
            if (!(change < 1)) {
                break;
            }
        }
        weight = 1;
        return Double.NaN;
    }

    @Override
    public void accept(double t) {
        BoxNewton.keepForces(last, now, top, inertia, weight);
        now.time = t;
        now.rate = edge.rate();
        BoxStation spare = before;
        before = last;
        last = now;
        now = spare;
        hasHistory = true;
        boolean alternates = correction * lastCorrection < 0 && Math.abs(correction) > tolerance / 4;
        alternations = alternates ? alternations + 1 : 0;
        lastCorrection = correction;
        weight = alternations >= 3 ? 1 : 0.5;
        alternations %= 3;
        fitLayer();
    }

    /** Adds nodes if the layer has grown, and says whether it did. */
    private boolean fitLayer() {
        double needed = MARGIN * last.heightOf(0.999, eta, top);
        if (!(needed > eta[top])) {
            return false;
        }
        growTo(Math.max(top + 1, grid.reaching(needed)));
        return true;
    }

    private void growTo(int newTop) {
        if (newTop >= MAX_NODES) {
            throw new ArithmeticException("the layer has outgrown a grid of " + MAX_NODES + " points");
        }
        if (newTop >= eta.length) {
            eta = grid.nodes(Math.max(newTop, grid.expected()) * 5 / 4 + 2);
            before.reserve(eta.length);
            last.reserve(eta.length);
            now.reserve(eta.length);
            newton.reserve(eta.length);
        }
        before.extend(eta, top, newTop);
        last.extend(eta, top, newTop);
        top = newTop;
    }

    @Override
    public double time() {
        return last.time;
    }

    @Override
    public double wallShear() {
        return last.v[0];
    }

    @Override
    public double deltaStar() {
        return eta[top] - last.f[top];
    }

    /** The midpoint rule, which is the one that the box equations conserve. */
    @Override
    public double theta() {
        double sum = 0;
        for (int j = 1; j <= top; j++) {
            double u = (last.u[j] + last.u[j - 1]) / 2;
            sum += (eta[j] - eta[j - 1]) * u * (1 - u);
        }
        return sum;
    }

    @Override
    public Profile profile() {
        return new Profile(Arrays.copyOf(eta, top + 1), Arrays.copyOf(last.u, top + 1));
    }

    @Override
    public int points() {
        return top + 1;
    }

    @Override
    public long evaluations() {
        return evaluations;
    }
}
