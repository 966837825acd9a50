package org.shearproof.solver.rans;

import static org.shearproof.numerics.BlockThomas.right;
import static org.shearproof.solver.rans.Section.FIRST;
import static org.shearproof.solver.rans.Section.U;
import static org.shearproof.solver.rans.Section.UNKNOWNS;

import org.shearproof.numerics.BlockThomas;

/**
 * Solves the equations of a section together, by Newton's method. While the corrections are large they are damped by a
 * step in pseudo-time, and are limited so that the model's variables stay positive. Neither alters the solution.
 */
final class Newton {
    /** One correction may divide a model's variable by this much at most. */
    private static final double DEEPEST_CUT = 5;

    /** A change of ν̃ or k is measured against its own value, and this part of the largest. */
    private static final double FAINT = 0.01;

    final Forcing forcing;
    final Transport transport;

    private final BlockThomas system;
    private final double tolerance;
    private int iterations;

    Newton(Physics physics, int intervals, double tolerance) {
        this.tolerance = tolerance;
        forcing = new Forcing(intervals + 1);
        system = new BlockThomas(intervals + 1);
        transport = new Transport(physics.model(), physics.viscosity(), forcing, system);
    }

    /** All the iterations made so far. */
    int iterations() {
        return iterations;
    }

    /**
     * Iterates on a guess in place, and says whether it converged.
     *
     * @param doubt the guess's relative error, roughly, which sets the first damping
     */
    boolean converge(Section section, double doubt, int limit) {
        transport.complete(section);
        double change = doubt;
        for (int count = 0; count < limit; count++) {
            transport.linearise(section, Math.min(1, change * change));
            system.solve();
            iterations++;
            change = correct(section);
            if (!Double.isFinite(change)) {
                return false;
            }
            if (change < tolerance) {
                return true;
            }
        }
        return false;
    }

    /** Applies the correction, and returns its largest relative size. */
    private double correct(Section section) {
        double speed = section.largest(U);
        double faint = FAINT * section.largest(FIRST);
        double largest = 0;
        for (int j = 0; j < section.u.length; j++) {
            for (int f = 0; f < UNKNOWNS; f++) {
                double value = section.values[f][j];
                double step = system.equation(j, f)[right()];
                if (f < FIRST) {
                    section.values[f][j] = value + step;
                    largest = f == U ? Math.max(largest, Math.abs(step) / speed) : largest;
                } else if (value > 0) {
                    section.values[f][j] = Math.max(value + step, value / DEEPEST_CUT);
                    largest = Math.max(largest, Math.abs(step) / (f == FIRST ? value + faint : value));
                }
            }
        }
        return largest;
    }
}
