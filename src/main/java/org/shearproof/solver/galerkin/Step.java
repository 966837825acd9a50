package org.shearproof.solver.galerkin;

import static org.shearproof.solver.galerkin.Element.FIRST_NODE;
import static org.shearproof.solver.galerkin.Element.GAUSS;
import static org.shearproof.solver.galerkin.Element.POINTS;
import static org.shearproof.solver.galerkin.Section.EPSILON;
import static org.shearproof.solver.galerkin.Section.K;
import static org.shearproof.solver.galerkin.Section.U;

import org.shearproof.flow.march.Start;
import org.shearproof.numerics.BackwardDifference;

/**
 * One implicit step downstream, by second-order backward differences on a mesh that moves with the layer.
 *
 * <p>With m the flow along a strip of the mesh and W the flow across it, continuity is ∂m/∂x + ∂W/∂ξ = 0. Differencing
 * ∂(m φ)/∂x and taking away φ times continuity leaves
 *
 * <pre>a m₁ (φ − φ₁) − b m₂ (φ − φ₂) + W ∂φ/∂ξ</pre>
 *
 * where 1 and 2 are the earlier sections. This conserves momentum, and its inertia does not change as u iterates.
 * The differences are taken in ln(x − origin), in which a layer's power laws are smoother than in x.
 */
final class Step {
    private final Layer layer;
    private final double origin;
    private final Terms terms;
    private final Sweep sweep;
    private final Iteration iteration;

    /** By Gauss point: the earlier sections' part of ∂m/∂x. */
    private final double[] earlierFlow;

    private final double[] gain = new double[GAUSS];
    private double newWeight;
    private double earlierWallFlow;
    private double earlierWallLoad;

    Step(Layer layer, Iteration.Settings settings, double origin) {
        this.origin = origin;
        this.layer = layer;
        terms = new Terms(layer.elements());
        sweep = new Sweep(layer.viscosity(), layer.closure(), terms);
        iteration = new Iteration(settings, 2 * layer.elements() + 1, layer.closure() != null);
        earlierFlow = new double[layer.elements() * GAUSS];
    }

    int passes() {
        return iteration.passes();
    }

    /**
     * Solves for {@code next}, and says whether the iteration converged. At the first step, which is of first order,
     * {@code older} is {@code last}.
     */
    boolean solve(Section older, Section last, Section next, double extent) {
        BackwardDifference weights = BackwardDifference.at(next.x, last.x, older.x, origin);
        newWeight = weights.next();
        guess(older, last, next, weights.ratio());
        setOuterBoundary(last, next, extent);
        if (layer.closure() != null) {
            Front.mark(last, terms.monotone);
        }
        for (int e = 0; e < layer.elements(); e++) {
            for (int q = 0; q < POINTS; q++) {
                if (q < GAUSS || (q >= FIRST_NODE && terms.monotone[e] > 0)) {
                    inertia(older, last, next.edgeVelocity, weights, e, q);
                }
            }
        }
        Layer.Wall wall = layer.wall();
        if (wall != null) {
            inertiaBelowFirstPoint(older, last, next.edgeVelocity, weights, wall.law());
        }
        try {
            return iteration.converge(next, () -> pass(next));
        } catch (ArithmeticException singular) {
            return false;
        }
    }

    /** Extrapolates the last two sections, within bounds that keep each field positive. */
    private static void guess(Section older, Section last, Section next, double ratio) {
        for (int j = 0; j < next.u.length; j++) {
            next.u[j] = Math.max(last.u[j] + ratio * (last.u[j] - older.u[j]), last.u[j] / 2);
            for (int f = K; f <= EPSILON && last.k[j] > 0; f++) {
                double trend = ratio * (last.fields[f][j] / older.fields[f][j] - 1);
                next.fields[f][j] = last.fields[f][j] * (1 + Math.max(-0.5, Math.min(1, trend)));
            }
        }
    }

    private void setOuterBoundary(Section last, Section next, double extent) {
        terms.outer[U] = next.edgeVelocity;
        if (layer.closure() != null) {
            terms.outer[K] = layer.ambientK(layer.velocityDifference(last));
            terms.outer[EPSILON] = Start.equilibriumDissipation(terms.outer[K], 0.1 * extent);
        }
    }

    /** The earlier sections' terms, a m₁ (φ − φ₁) − b m₂ (φ − φ₂), at point q of element e. */
    private void inertia(Section older, Section last, double edgeVelocity, BackwardDifference weights, int e, int q) {
        int p = e * POINTS + q;
        double lastVolume = weights.last() * last.mesh.volume[p];
        double olderVolume = weights.older() * older.mesh.volume[p];
        double lastFlow = lastVolume * Element.value(last.u, e, q);
        double olderFlow = olderVolume * Element.value(older.u, e, q);
        if (q < GAUSS) {
            earlierFlow[e * GAUSS + q] = lastFlow - olderFlow;
        }
        lastFlow = Math.max(lastFlow, 0);
        for (int f = U; f <= (layer.closure() == null ? U : EPSILON); f++) {
            double lastValue = f == U ? Element.value(last.u, e, q) : Element.positive(last.fields[f], e, q);
            double olderValue = f == U ? Element.value(older.u, e, q) : Element.positive(older.fields[f], e, q);
            double cancelled = BackwardDifference.keptPositive(lastFlow, lastValue, olderFlow, olderValue);
            terms.inertia[f][p] = lastFlow - cancelled;
            terms.load[f][p] = lastFlow * lastValue - cancelled * olderValue;
        }
        // The pressure force, uₑ duₑ/dx, is differenced like the inertia, so that the free stream is an exact solution.
        terms.load[U][p] += lastVolume * last.edgeVelocity * (edgeVelocity - last.edgeVelocity)
                - olderVolume * older.edgeVelocity * (edgeVelocity - older.edgeVelocity);
    }

    /** The same for the strip that the wall functions bridge, with its pressure force. */
    private void inertiaBelowFirstPoint(
            Section older, Section last, double edgeVelocity, BackwardDifference weights, WallLaw law) {
        double a = weights.last();
        double b = weights.older();
        earlierWallFlow = a * last.wallFlow(law) - b * older.wallFlow(law);
        earlierWallLoad = a * last.wallMomentum(law)
                - b * older.wallMomentum(law)
                + a * last.mesh.y[0] * last.edgeVelocity * (edgeVelocity - last.edgeVelocity)
                - b * older.mesh.y[0] * older.edgeVelocity * (edgeVelocity - older.edgeVelocity);
    }

    /** One pass of the iteration: continuity, momentum, the wall functions, then k and ε. */
    private void pass(Section next) {
        Layer.Wall wall = layer.wall();
        double flow = 0;
        if (wall != null) {
            // The layer below the first point passes on the wall's stress (eq. 11), and its own change of momentum.
            double u = next.u[0];
            double uTau = next.frictionVelocity(wall.law());
            double wallFlow = next.wallFlow(wall.law());
            terms.wallDrag = uTau * uTau / u + earlierWallFlow;
            terms.wallLoad = earlierWallLoad + newWeight * (u * wallFlow - next.wallMomentum(wall.law()));
            flow = earlierWallFlow - newWeight * wallFlow;
        }
        continuity(next, flow);
        sweep.momentum(next);
        if (wall != null) {
            double uTau = next.frictionVelocity(wall.law());
            terms.inner[K] = wall.law().k(uTau);
            terms.inner[EPSILON] = wall.law().epsilon(uTau, next.mesh.y[0]);
        }
        sweep.turbulence(next);
    }

    /** Integrates continuity outward from the flow across the first node. */
    private void continuity(Section next, double firstFlow) {
        double flow = firstFlow;
        for (int e = 0; e < layer.elements(); e++) {
            for (int g = 0; g < GAUSS; g++) {
                gain[g] = newWeight * next.mesh.volume[e * POINTS + g] * Element.value(next.u, e, g)
                        - earlierFlow[e * GAUSS + g];
            }
            for (int q = 0; q < (terms.monotone[e] > 0 ? FIRST_NODE : GAUSS); q++) {
                double below = 0;
                for (int g = 0; g < GAUSS; g++) {
                    below += Element.BELOW[GAUSS * q + g] * gain[g];
                }
                terms.crossFlow[e * POINTS + q] = flow - below;
            }
            flow -= gain[0] + gain[1] + gain[2] + gain[3];
        }
    }
}
