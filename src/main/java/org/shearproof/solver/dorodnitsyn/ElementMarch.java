package org.shearproof.solver.dorodnitsyn;

import static org.shearproof.solver.dorodnitsyn.ElementEquations.dot;

import java.util.Arrays;
import org.shearproof.solver.layer.Edge;
import org.shearproof.solver.layer.Marcher;
import org.shearproof.solver.layer.StepControl;

/**
 * The non-iterative implicit march of the Dorodnitsyn finite elements. A step extrapolates θ from the last two
 * stations, linearises the second-order backward formula about that, and solves once. The size of the correction
 * sets the next step.
 */
final class ElementMarch implements Marcher, StepControl.Attempt {
    private final Edge edge;
    private final Elements elements;
    private final ElementEquations equations;
    private final StepControl control;
    private final double tolerance;
    private final int size;

    private double[] before;
    private double[] last;
    private double[] now;
    private final double[] growth;
    private final double[] correction;

    private double time;
    private double lastStep = Double.POSITIVE_INFINITY;
    private long evaluations;

    ElementMarch(Edge edge, Elements elements, double tolerance) {
        this.edge = edge;
        this.elements = elements;
        this.tolerance = tolerance;
        equations = new ElementEquations(edge, elements);
        control = new StepControl(tolerance);
        size = elements.u.length;
        before = new double[size];
        last = new double[size];
        now = new double[size];
        growth = new double[size];
        correction = new double[size];
    }

    /** Implicit steps in a false time lead to Newton's method on the similar equations. */
    @Override
    public boolean start(double t) {
        time = t;
        edge.moveTo(t);
        double shear = 0.47 + Math.max(0, -edge.blowing()) + 0.7 * Math.sqrt(Math.max(0, edge.beta()));
        Arrays.setAll(last, j -> (1 - 0.8 * elements.u[j]) / shear);
        double damping = 0.5;
        for (int iteration = 0; iteration < 300 && damping < 1e9; iteration++) {
            System.arraycopy(last, 0, now, 0, size);
            double change = solve(last, 1 + damping);
            if (!(change < 2)) {
                damping = 4 * damping + 0.1;
                continue;
            }
            System.arraycopy(now, 0, last, 0, size);
            if (change < 1e-3 * tolerance && damping < 1e-2) {
                return last[0] < 1e3;
            }
            damping /= change < 0.5 ? 30 : 2;
        }
        return false;
    }

    @Override
    public void restart() {
        lastStep = Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean step(double stop, double maxStep) {
        return control.step(this, time, stop, maxStep);
    }

    @Override
    public double tryStation(double t) {
        edge.moveTo(t);
        double ratio = (t - time) / lastStep;
        double scale = 2 / ((t - time) * edge.rate() * (1 + ratio));
        for (int j = 0; j < size; j++) {
            double trend = ratio * (last[j] - before[j]);
            now[j] = moved(last[j], trend);
            growth[j] = now[j] + scale * ((1 + 2 * ratio) * (now[j] - last[j]) - ratio * trend);
        }
        double predictedWall = now[0];
        double largest = solve(growth, 1 + scale * (1 + 2 * ratio));
        double thickness = Math.abs(dot(elements.displacement, correction)) / dot(elements.displacement, now);
        // What the linearisation leaves out is of the order of the correction squared.
        return Math.max(largest * largest / 4, Math.max(Math.abs(correction[0]) / predictedWall, thickness));
    }

    /** Corrects {@code now} once, and returns the largest relative change. */
    private double solve(double[] growthNow, double growthByTheta) {
        evaluations++;
        equations.correct(now, growthNow, growthByTheta, correction);
        double largest = 0;
        for (int j = 0; j < size; j++) {
            largest = Math.max(largest, Math.abs(correction[j]) / now[j]);
            now[j] = moved(now[j], correction[j]);
        }
        return largest;
    }

    /** Adds a change to θ. A fall is made in 1/θ instead, which is the same to first order and keeps θ positive. */
    private static double moved(double theta, double change) {
        return change >= 0 ? theta + change : theta * theta / (theta - change);
    }

    @Override
    public void accept(double t) {
        double[] spare = before;
        before = last;
        last = now;
        now = spare;
        lastStep = t - time;
        time = t;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public double wallShear() {
        return 1 / last[0];
    }

    @Override
    public double deltaStar() {
        return dot(elements.displacement, last);
    }

    @Override
    public double theta() {
        return dot(elements.momentum, last);
    }

    @Override
    public Profile profile() {
        double[] heights = new double[size];
        elements.heights(last, heights);
        double[] speeds = elements.u.clone();
        // The last node is at infinity: report instead where the trial function leaves a hundredth of the deficit.
        heights[size - 1] = heights[size - 2] + last[size - 1] * StrictMath.log(100);
        speeds[size - 1] = 1 - (1 - speeds[size - 2]) / 100;
        return new Profile(heights, speeds);
    }

    @Override
    public double leastSpeed() {
        return elements.u[1] / 4;
    }

    @Override
    public int points() {
        return size;
    }

    @Override
    public long evaluations() {
        return evaluations;
    }
}
