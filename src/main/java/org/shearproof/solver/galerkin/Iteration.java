package org.shearproof.solver.galerkin;

import org.shearproof.numerics.Anderson;

/**
 * Repeats a segregated pass until no node changes by more than a relative tolerance (eqs. 16 and 17).
 *
 * <p>The plain form is the paper's under-relaxed Picard iteration. The accelerated form mixes the last few passes by
 * Anderson's method, in u, ln k and ln ε, so that k and ε stay positive. Both stop on the change made by a whole,
 * unrelaxed pass. The change of u is taken against its largest value, since u vanishes in still air.
 */
final class Iteration {
    private static final int DEPTH = 10;

    /** Mixing assumes a nearly linear problem, so it waits until a pass changes ln k and ln ε by less than this. */
    private static final double NEARLY_LINEAR = 0.7;

    /** How to iterate. */
    record Settings(boolean accelerated, double relaxation, double tolerance, int limit) {}

    private final Settings settings;
    private final int nodes;
    private final Anderson mixer;
    private final double[][] before;
    private final double[] state;
    private final double[] change;
    private int passes;

    Iteration(Settings settings, int nodes, boolean turbulent) {
        this.settings = settings;
        this.nodes = nodes;
        before = new double[turbulent ? 3 : 1][nodes];
        state = new double[before.length * nodes];
        change = new double[state.length];
        mixer = new Anderson(state.length, settings.accelerated() ? DEPTH : 0);
    }

    /** All the passes made so far. */
    int passes() {
        return passes;
    }

    /** Iterates on a section in place, and says whether it converged. */
    boolean converge(Section section, Runnable pass) {
        mixer.restart();
        double speed = 0;
        boolean mixing = false;
        for (int count = 0; count < settings.limit(); count++) {
            for (int f = 0; f < before.length; f++) {
                System.arraycopy(section.fields[f], 0, before[f], 0, nodes);
            }
            pass.run();
            passes++;
            speed = mixing ? speed : Section.largest(section.u);
            double largest = measure(section, speed);
            if (!Double.isFinite(largest)) {
                return false;
            }
            if (largest < settings.tolerance()) {
                return true;
            }
            mixing = settings.accelerated() && largest < NEARLY_LINEAR;
            if (mixing) {
                mix(section, speed);
            } else {
                relax(section);
            }
        }
        return false;
    }

    private double measure(Section section, double speed) {
        double largest = 0;
        for (int f = 0; f < before.length; f++) {
            for (int j = 0; j < nodes; j++) {
                double now = section.fields[f][j];
                double step = (now - before[f][j]) / (f == Section.U ? speed : (now + before[f][j]) / 2);
                change[f * nodes + j] = step;
                largest = Math.max(largest, Math.abs(step));
            }
        }
        return largest;
    }

    private void relax(Section section) {
        mixer.restart();
        double alpha = settings.relaxation();
        for (int f = 0; f < before.length; f++) {
            for (int j = 0; j < nodes; j++) {
                section.fields[f][j] = (1 - alpha) * before[f][j] + alpha * section.fields[f][j];
            }
        }
    }

    private void mix(Section section, double speed) {
        for (int f = 0; f < before.length; f++) {
            for (int j = 0; j < nodes; j++) {
                state[f * nodes + j] = f == Section.U ? before[f][j] / speed : Math.log(before[f][j]);
            }
        }
        mixer.advance(state, change);
        for (int f = 0; f < before.length; f++) {
            for (int j = 0; j < nodes; j++) {
                section.fields[f][j] = f == Section.U ? state[j] * speed : Math.exp(state[f * nodes + j]);
            }
        }
    }
}
