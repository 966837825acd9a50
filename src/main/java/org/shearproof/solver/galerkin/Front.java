package org.shearproof.solver.galerkin;

/**
 * Finds the elements that must take their monotone form.
 *
 * <p>The eddy viscosity falls to nearly nothing at a sharp front, the edge of the layer. Across and beyond it, plain
 * Galerkin elements oscillate and make k and ε negative. The shares vary continuously with the flow, so that round-off
 * cannot flip one.
 */
final class Front {
    private Front() {}

    /** Sets each element's share, from the section before the step. */
    static void mark(Section section, double[] monotone) {
        double largest = Section.largest(section.k);
        int last = section.k.length - 1;
        for (int e = 0; e < monotone.length; e++) {
            double least = largest;
            double steepest = 1;
            // One node more on each side, since the front moves during the step.
            for (int j = Math.max(0, 2 * e - 1); j < Math.min(last, 2 * e + 3); j++) {
                least = Math.min(least, Math.min(section.k[j], section.k[j + 1]));
                steepest = Math.max(steepest, Math.max(jump(section.k, j), jump(section.epsilon, j)));
            }
            monotone[e] = Math.max(ramp(steepest, 1.8, 3), ramp(least / largest, 0.01, 0.003));
        }
    }

    private static double jump(double[] field, int j) {
        return field[j] > field[j + 1] ? field[j] / field[j + 1] : field[j + 1] / field[j];
    }

    private static double ramp(double value, double none, double all) {
        double t = Math.max(0, Math.min(1, (value - none) / (all - none)));
        return t * t * (3 - 2 * t);
    }
}
