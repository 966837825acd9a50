package org.shearproof.solver.galerkin;

import static org.shearproof.solver.galerkin.Element.FIRST_MONOTONE;
import static org.shearproof.solver.galerkin.Element.FIRST_NODE;
import static org.shearproof.solver.galerkin.Element.GAUSS;
import static org.shearproof.solver.galerkin.Element.POINTS;
import static org.shearproof.solver.galerkin.Element.SHAPE;
import static org.shearproof.solver.galerkin.Element.SLOPE;
import static org.shearproof.solver.galerkin.Section.EPSILON;
import static org.shearproof.solver.galerkin.Section.K;
import static org.shearproof.solver.galerkin.Section.U;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.shearproof.numerics.BandMatrix;

/**
 * One segregated pass over the Galerkin equations of a section (Kim and Chen 1988, eqs. 2, 12 and 13).
 *
 * <pre>u ∂φ/∂x + v ∂φ/∂y − y⁻ʳ ∂/∂y (yʳ (ν + ν_t/σ) ∂φ/∂y) + sink · φ = source,   φ = u, k, ε</pre>
 *
 * The eddy viscosity is frozen for the pass, and the sinks, ε/k and c₂ ε/k, stay in the matrix. Production is
 * integrated at two Gauss points, where the gradient of a quadratic is most accurate, and all else at four.
 */
final class Sweep {
    /** A pass may cut k or ε by this factor at most. The limit acts on iterates only: it is idle once they settle. */
    private static final double DEEPEST_CUT = 0.1;

    private final double viscosity;
    private final @Nullable Closure closure;
    private final Terms terms;
    private final BandMatrix matrix;
    private final double[] right;
    private final double[] local = new double[9];
    private final double[] eddyViscosity;
    private final double[] rate;
    private final double[] energy;
    private final double[][] source;

    Sweep(double viscosity, @Nullable Closure closure, Terms terms) {
        this.viscosity = viscosity;
        this.closure = closure;
        this.terms = terms;
        int elements = terms.monotone.length;
        right = new double[2 * elements + 1];
        matrix = new BandMatrix(right.length, 2, 2);
        eddyViscosity = new double[elements * POINTS];
        rate = new double[elements * POINTS];
        energy = new double[elements * POINTS];
        source = new double[3][elements * POINTS];
    }

    /** Freezes the eddy viscosity and the sinks, and replaces u. */
    void momentum(Section section) {
        if (closure != null) {
            freeze(section, closure);
        }
        solve(section, U, 1, 0);
    }

    /** Replaces k and ε, with the production of the new u. */
    void turbulence(Section section) {
        if (closure == null) {
            return;
        }
        Mesh mesh = section.mesh;
        for (int e = 0; e < mesh.elements; e++) {
            double perLength = 1 / mesh.half(e);
            for (int q = Math.max(GAUSS, first(e)); q < Math.min(FIRST_NODE, end(e)); q++) {
                int p = e * POINTS + q;
                double shear = Element.slope(section.u, e, q) * perLength;
                double production = eddyViscosity[p] * shear * shear;
                source[K][p] = mesh.volume[p] * production;
                source[EPSILON][p] = source[K][p] * (closure.c1() * rate[p] + closure.c3() * production / energy[p]);
            }
        }
        solve(section, K, 1 / closure.sigmaK(), 1);
        solve(section, EPSILON, 1 / closure.sigmaEpsilon(), closure.c2());
    }

    private int first(int element) {
        return terms.monotone[element] < 1 ? 0 : FIRST_MONOTONE;
    }

    private int end(int element) {
        return terms.monotone[element] > 0 ? POINTS : FIRST_MONOTONE;
    }

    private void freeze(Section section, Closure model) {
        for (int e = 0; e < section.mesh.elements; e++) {
            double perLength = 1 / section.mesh.half(e);
            for (int q = first(e), end = end(e); q < end; q++) {
                int p = e * POINTS + q;
                double epsilon = Element.positive(section.epsilon, e, q);
                energy[p] = Element.positive(section.k, e, q);
                rate[p] = epsilon / energy[p];
                if (q < FIRST_NODE) {
                    double shear = Element.slope(section.u, e, q) * perLength;
                    eddyViscosity[p] = model.eddyViscosity(energy[p], epsilon, shear);
                }
            }
        }
    }

    private void solve(Section section, int field, double perSigma, double sink) {
        matrix.clear();
        Arrays.fill(right, 0);
        int last = right.length - 1;
        for (int e = 0; e < section.mesh.elements; e++) {
            Arrays.fill(local, 0);
            double monotone = terms.monotone[e];
            if (monotone < 1) {
                addQuadratic(section.mesh, e, field, perSigma, sink, 1 - monotone);
            }
            if (monotone > 0) {
                addMonotone(section.mesh, e, field, perSigma, sink, monotone);
            }
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j < 3; j++) {
                    matrix.add(2 * e + i, 2 * e + j, local[3 * i + j]);
                }
            }
        }
        if (field == U) {
            matrix.add(0, 0, terms.wallDrag);
            right[0] += terms.wallLoad;
        }
        fix(0, 1, terms.inner[field]);
        fix(last, -1, terms.outer[field]);
        matrix.factor();
        matrix.solve(right);
        double[] values = section.fields[field];
        for (int j = 0; j <= last; j++) {
            values[j] = field == U ? right[j] : Math.max(right[j], DEEPEST_CUT * values[j]);
        }
        restore(values, 0, terms.inner[field]);
        restore(values, last, terms.outer[field]);
    }

    private void addQuadratic(Mesh mesh, int e, int field, double perSigma, double sink, double share) {
        double perArea = 1 / (mesh.half(e) * mesh.half(e));
        for (int q = 0; q < GAUSS; q++) {
            int p = e * POINTS + q;
            double mass = share * (terms.inertia[field][p] + sink * rate[p] * mesh.volume[p]);
            double flow = share * Element.WEIGHT[q] * terms.crossFlow[p];
            double conductance = share * mesh.volume[p] * perArea * (viscosity + perSigma * eddyViscosity[p]);
            double load = share * terms.load[field][p];
            int at = 3 * q;
            for (int i = 0; i < 3; i++) {
                double onValue = mass * SHAPE[at + i];
                double onSlope = flow * SHAPE[at + i] + conductance * SLOPE[at + i];
                local[3 * i] += onValue * SHAPE[at] + onSlope * SLOPE[at];
                local[3 * i + 1] += onValue * SHAPE[at + 1] + onSlope * SLOPE[at + 1];
                local[3 * i + 2] += onValue * SHAPE[at + 2] + onSlope * SLOPE[at + 2];
                right[2 * e + i] += load * SHAPE[at + i];
            }
        }
        addProduction(e, field, GAUSS, share);
    }

    /** Lumping, and just enough upwind diffusion, give a matrix whose solution is positive. */
    private void addMonotone(Mesh mesh, int e, int field, double perSigma, double sink, double share) {
        double perArea = 1 / (mesh.half(e) * mesh.half(e));
        for (int i = 0; i < 2; i++) {
            int p = e * POINTS + FIRST_MONOTONE + i;
            double flow = terms.crossFlow[p] / 2;
            double physical = mesh.volume[p] * perArea * (viscosity + perSigma * eddyViscosity[p]);
            double conductance = Math.sqrt(physical * physical + flow * flow);
            local[4 * i] += share * (conductance - flow);
            local[4 * i + 1] -= share * (conductance - flow);
            local[4 * i + 3] -= share * (conductance + flow);
            local[4 * i + 4] += share * (conductance + flow);
        }
        for (int i = 0; i < 3; i++) {
            int p = e * POINTS + FIRST_NODE + i;
            local[4 * i] += share * (terms.inertia[field][p] + sink * rate[p] * mesh.volume[p]);
            right[2 * e + i] += share * terms.load[field][p];
        }
        addProduction(e, field, FIRST_MONOTONE, share);
    }

    private void addProduction(int e, int field, int firstPoint, double share) {
        for (int q = firstPoint; q < firstPoint + 2; q++) {
            double amount = share * source[field][e * POINTS + q];
            for (int i = 0; i < 3; i++) {
                right[2 * e + i] += amount * SHAPE[3 * q + i];
            }
        }
    }

    private void fix(int node, int inward, double value) {
        if (!Double.isNaN(value)) {
            matrix.set(node, node, 1);
            matrix.set(node, node + inward, 0);
            matrix.set(node, node + 2 * inward, 0);
            right[node] = value;
        }
    }

    /** Pivoting leaves round-off in a fixed value. */
    private static void restore(double[] values, int node, double value) {
        if (!Double.isNaN(value)) {
            values[node] = value;
        }
    }
}
