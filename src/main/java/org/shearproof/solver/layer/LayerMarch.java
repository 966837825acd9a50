package org.shearproof.solver.layer;

import java.util.Arrays;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Solution;
import org.shearproof.table.Numbers;

/** Leads one method from the similar solution to the end of the surface, or to separation. */
final class LayerMarch {
    private static final int MAX_STEPS = 3_000_000;

    /** Two positions closer than this in ln x are one station. */
    private static final double SAME = 1e-9;

    private static final double BLASIUS_SHEAR = 0.4696;

    private final LayerProblem problem;
    private final Outlook outlook;
    private final Edge edge;
    private final Marcher marcher;
    private final double maxStep;
    private final LayerTables tables;

    private int steps;
    private double greatestShear = BLASIUS_SHEAR;
    private double separationTime = Double.POSITIVE_INFINITY;

    LayerMarch(LayerProblem problem, Outlook outlook, Edge edge, Marcher marcher, double maxStep) {
        this.problem = problem;
        this.outlook = outlook;
        this.edge = edge;
        this.marcher = marcher;
        this.maxStep = maxStep;
        tables = new LayerTables(problem, edge, marcher, Math.min(maxStep, 0.08) / 8);
    }

    Solution run() {
        if (!marcher.start(outlook.startTime())) {
            edge.moveTo(outlook.startTime());
            throw new NoSolutionException("found no attached similar solution to start from, with β = "
                    + Numbers.rounded(edge.beta(), 4) + " and v_w √(2ξ/ν) / ue = " + Numbers.rounded(edge.blowing(), 4)
                    + " at the leading edge");
        }
        if (problem.enters()) {
            growOnFlatPlate();
        }
        tables.begin();
        for (double x : stops()) {
            if (!marchTo(edge.timeAt(x))) {
                return tables.separated(Math.min(x, edge.origin() + StrictMath.exp(separationTime)), steps);
            }
            tables.arrive(x);
        }
        return tables.attached(steps);
    }

    private double[] stops() {
        int asked = problem.stations().length;
        double onset = problem.transition().onset();
        double[] stops = Arrays.copyOf(problem.stations(), asked + 3);
        stops[asked] = problem.length();
        stops[asked + 1] = Double.isNaN(problem.profileAt()) ? problem.length() : problem.profileAt();
        stops[asked + 2] = onset > 0 ? Math.min(onset, problem.length()) : problem.length();
        Arrays.sort(stops);
        int distinct = 1;
        for (double x : stops) {
            if (x > stops[distinct - 1]) {
                stops[distinct++] = x;
            }
        }
        return Arrays.copyOf(stops, distinct);
    }

    /** Marches until θ is {@code start-theta}. Since θ is concave in x, aiming by dθ/dx = cf/2 closes in from below. */
    private void growOnFlatPlate() {
        double target = problem.entryReTheta();
        while (true) {
            edge.moveTo(marcher.time());
            double shortfall = target / (marcher.theta() * edge.reynolds()) - 1;
            if (shortfall < 1e-6) {
                break;
            }
            double stop = marcher.time() + StrictMath.log1p(2 * shortfall * marcher.theta() / marcher.wallShear());
            if (!step(stop, 3 * maxStep)) {
                throw new NoSolutionException("the flat-plate layer broke down before it had grown to start-theta");
            }
        }
        edge.enter(marcher.time());
        marcher.restart();
    }

    /** Returns false if the layer separates first. */
    private boolean marchTo(double stop) {
        while (stop - marcher.time() > SAME) {
            double time = marcher.time();
            double shear = marcher.wallShear();
            edge.moveTo(time);
            double x = edge.x();
            double varied = outlook.whereVaried(x, maxStep);
            double limit = Math.min(maxStep, Math.max(1e-3 * maxStep, (varied - x) / (x - edge.origin())));
            if (!step(stop, limit)) {
                if (nearSeparation(0.25, 5e-3)) {
                    return false;
                }
                throw new NoSolutionException("the march broke down at x = " + Numbers.brief(x)
                        + " while the layer was still attached. Raise refine, or try another method.");
            }
            // Goldstein's singularity: the square of the wall shear falls linearly to zero.
            double reached = marcher.wallShear();
            double fall = shear * shear - reached * reached;
            separationTime = fall > 0
                    ? marcher.time() + (marcher.time() - time) * reached * reached / fall
                    : Double.POSITIVE_INFINITY;
            greatestShear = Math.max(greatestShear, reached);
            tables.pass();
            if (nearSeparation(0.1, 1e-4) || (fall > 0 && reached < marcher.leastWallShear())) {
                return false;
            }
        }
        return true;
    }

    private boolean nearSeparation(double shearFraction, double distance) {
        return marcher.wallShear() < shearFraction * greatestShear && separationTime - marcher.time() < distance;
    }

    private boolean step(double stop, double limit) {
        if (++steps > MAX_STEPS) {
            throw new NoSolutionException("the march did not finish in " + MAX_STEPS + " steps. Take longer steps or,"
                    + " with integrator = hamming, a coarser mesh.");
        }
        return marcher.step(stop, limit);
    }
}
