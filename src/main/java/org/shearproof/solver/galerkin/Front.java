package org.shearproof.solver.galerkin;

/**
 * Finds the elements that must take their monotone form.
 *
 * <p>The eddy viscosity falls to nearly nothing at a sharp front, the edge of the layer. Across and beyond it, plain
 * Galerkin elements oscillate and make k and ε negative. The shares vary continuously with the flow, so that round-off
 * cannot flip one.
 */
final class Front {
    /**
     * The ratio of k or ε between neighbouring nodes at which an element is wholly monotone. The parabola through 1, r
     * and r² stops being monotone at r = 3, since its slope at the low end is (r − 1)(3 − r)/2.
     */
    private static final double STEEP = 3;

    /** The ratio at which the blend begins. It is a margin, which lets a front steepen during the step. */
    private static final double GENTLE = 1.8;

    /**
     * Below this part of the largest k the blend begins however smooth k is. With ν_t going as k², convection rules
     * there, and plain elements carry the front's wiggles outward.
     */
    private static final double WEAK = 0.01;

    /** The part at which that blend is complete. The two bracket the foot of the front, and are not derived. */
    private static final double AMBIENT = 0.003;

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
            monotone[e] = Math.max(ramp(steepest, GENTLE, STEEP), ramp(least / largest, WEAK, AMBIENT));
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
