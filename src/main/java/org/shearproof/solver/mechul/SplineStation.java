package org.shearproof.solver.mechul;

import java.util.Arrays;
import java.util.Optional;
import org.shearproof.numerics.BlockTridiagonal;

/**
 * Solves one station of the boundary-layer equations by Newton's method (Kaufman and Hoffman 1984).
 *
 * <pre>f′ = u,   u′ = τ,   m″ = 0,   τ′ = β (u² − 1) − f τ + ξ (∂u²/∂ξ − 2 τ ∂f/∂ξ)</pre>
 *
 * The mechul function m is the one number that the extra wall condition determines, made a function of η so that the
 * system stays block-tridiagonal. In the inverse problem it is β. When β is given, it is the wall shear. First
 * derivatives obey the spline S¹(4,0) and m obeys S²(4,0): fourth order on a uniform or geometric grid.
 */
final class SplineStation {
    /** The paper's bound on the last change in β. */
    static final double TOLERANCE = 1e-8;

    private static final int F = 0;
    private static final int U = 1;
    private static final int TAU = 2;
    private static final int M = 3;
    private static final int MAX_ITERATIONS = 25;

    private final double[] eta;
    private final int last;
    private final boolean closedAtEdge;
    private final double tolerance;
    private final BlockTridiagonal system;
    private final double[] state;
    private final double[] change;
    private final double[] slope;
    private final double[] slopeRates;
    private final double[] pastF;
    private final double[] pastSquare;
    private final double[] corrections = new double[MAX_ITERATIONS];
    private double present;
    private int iterations;

    /**
     * What is given at the wall.
     *
     * @param value the wall shear if {@code inverse}, and else β
     * @param suction f at the wall
     */
    record Condition(boolean inverse, double value, double suction) {}

    SplineStation(double[] eta, boolean closedAtEdge, double tolerance) {
        this.tolerance = tolerance;
        this.closedAtEdge = closedAtEdge;
        this.eta = eta;
        last = eta.length - 1;
        system = new BlockTridiagonal(eta.length);
        state = new double[4 * eta.length];
        change = new double[4 * eta.length];
        slope = new double[eta.length];
        slopeRates = new double[4 * eta.length];
        pastF = new double[eta.length];
        pastSquare = new double[eta.length];
    }

    /** Takes ξ ∂g/∂ξ as {@code a g + b g₁ + c g₂}, of this station and the two before. Until then, the flow is similar. */
    void differences(double a, double b, Layer previous, double c, Layer older) {
        present = a;
        for (int j = 0; j <= last; j++) {
            pastF[j] = b * previous.f()[j] + c * older.f()[j];
            // Difference u², not u (eq. 12): near separation the two differ by 1e-3 in β.
            pastSquare[j] = b * previous.u()[j] * previous.u()[j] + c * older.u()[j] * older.u()[j];
        }
    }

    /** The layer that Newton's method reaches from a guess on this grid, if it converges. */
    Optional<Layer> solve(Layer guess, Condition wall) {
        for (int j = 0; j <= last; j++) {
            state[4 * j + F] = guess.f()[j];
            state[4 * j + U] = guess.u()[j];
            state[4 * j + TAU] = guess.tau()[j];
            state[4 * j + M] = wall.inverse() ? guess.beta() : guess.wallShear();
        }
        for (iterations = 0; iterations < MAX_ITERATIONS; ) {
            slopes(wall);
            system.clear();
            wall(wall);
            for (int j = 1; j < last; j++) {
                interior(j);
            }
            edge();
            try {
                system.solve(change);
            } catch (ArithmeticException singular) {
                return Optional.empty();
            }
            double largest = 0;
            for (int k = 0; k < state.length; k++) {
                state[k] += change[k];
                largest = Math.max(largest, Math.abs(change[k]));
            }
            corrections[iterations++] = largest;
            double scale = Math.max(1, Math.abs(state[M]));
            if (!(largest < 1e6 * scale)) {
                break;
            }
            // The paper's test is on β alone, which can be still for one step by chance.
            if (Math.abs(change[M]) < tolerance * scale && largest < 100 * tolerance * scale) {
                slopes(wall);
                return Optional.of(layer(wall));
            }
        }
        return Optional.empty();
    }

    /** The size of each correction of the last solve. */
    double[] corrections() {
        return Arrays.copyOf(corrections, iterations);
    }

    /** τ′ at each node, and its derivatives by the four unknowns there (eq. 14d). */
    private void slopes(Condition wall) {
        for (int j = 0; j <= last; j++) {
            double u = state[4 * j + U];
            double tau = state[4 * j + TAU];
            double beta = wall.inverse() ? state[4 * j + M] : wall.value();
            double convection = (1 + 2 * present) * state[4 * j + F] + 2 * pastF[j];
            slope[j] = beta * (u * u - 1) - convection * tau + present * u * u + pastSquare[j];
            slopeRates[4 * j + F] = -(1 + 2 * present) * tau;
            slopeRates[4 * j + U] = 2 * u * (beta + present);
            slopeRates[4 * j + TAU] = -convection;
            slopeRates[4 * j + M] = wall.inverse() ? u * u - 1 : 0;
        }
    }

    /**
     * Three boundary values (eq. 22), and one closing relation. In a march, S¹ has a parasitic mode that decays outward. The paper
     * holds it at the edge, which multiplies round-off by about exp(η∞ √(ξ/3Δξ)) and stops Newton after some forty
     * steps. Holding it at the wall does not.
     */
    private void wall(Condition wall) {
        fix(0, F, F, wall.suction());
        fix(0, U, U, 0);
        fix(0, TAU, TAU, wall.inverse() ? wall.value() : state[M]);
        system.set(0, TAU, 0, M, wall.inverse() ? 0 : -1);
        if (closedAtEdge) {
            level(0, 1);
        } else {
            twoPoint(0, M, U);
        }
    }

    /** S¹ for f, u and τ (eq. 15), and S² for m, whose left side vanishes with m″ (eq. 16). */
    private void interior(int j) {
        double h = eta[j] - eta[j - 1];
        double s = (eta[j + 1] - eta[j]) / h;
        double common = 2 / ((1 + s) * h * s);
        double f = 0;
        double u = 0;
        double tau = 0;
        double m = 0;
        for (int offset = -1; offset <= 1; offset++) {
            double onSlope = offset < 0 ? s * s : offset == 0 ? (1 + s) * (1 + s) : 1;
            double onValue = common
                    * (offset < 0 ? -s * s * s * (2 + s) : offset == 0 ? (s - 1) * onSlope * (1 + s) : 1 + 2 * s);
            double second = offset < 0 ? s : offset == 0 ? -1 - s : 1;
            int k = 4 * (j + offset);
            f += onValue * state[k + F] - onSlope * state[k + U];
            u += onValue * state[k + U] - onSlope * state[k + TAU];
            tau += onValue * state[k + TAU] - onSlope * slope[j + offset];
            m -= second * state[k + M];
            system.set(j, F, offset, F, -onValue);
            system.set(j, F, offset, U, onSlope);
            system.set(j, U, offset, U, -onValue);
            system.set(j, U, offset, TAU, onSlope);
            system.set(j, TAU, offset, F, onSlope * slopeRates[k + F]);
            system.set(j, TAU, offset, U, onSlope * slopeRates[k + U]);
            system.set(j, TAU, offset, TAU, onSlope * slopeRates[k + TAU] - onValue);
            system.set(j, TAU, offset, M, onSlope * slopeRates[k + M]);
            system.set(j, M, offset, M, second);
        }
        system.setRight(j, F, f);
        system.setRight(j, U, u);
        system.setRight(j, TAU, tau);
        system.setRight(j, M, m);
    }

    /** u = 1, two-point relations for f and τ (eqs. 26 and 27), and the other closing relation. */
    private void edge() {
        twoPoint(last, F, F);
        fix(last, U, U, 1);
        twoPoint(last, TAU, TAU);
        if (closedAtEdge) {
            twoPoint(last, M, U);
        } else {
            level(last, -1);
        }
    }

    /** m′ = 0 (eq. 24). */
    private void level(int end, int inward) {
        fix(end, M, M, state[4 * (end + inward) + M]);
        system.set(end, M, inward, M, -1);
    }

    /** g₂ − g₁ − h (g₂′ + g₁′)/2 + h² (g₂″ − g₁″)/12 = 0 over the interval at one end. τ″ is neglected (eq. 27c). */
    private void twoPoint(int end, int equation, int g) {
        int first = end == 0 ? 0 : end - 1;
        double h = eta[first + 1] - eta[first];
        double residual = 0;
        for (int j = first; j <= first + 1; j++) {
            double sign = j == first ? -1 : 1;
            // The weights of f, u, τ and τ′, each of which is the derivative of the one before.
            double[] weights = new double[5];
            weights[g] = sign;
            weights[g + 1] = -h / 2;
            weights[g + 2] = sign * h * h / 12;
            residual += weights[3] * slope[j];
            for (int v = 0; v < 4; v++) {
                double own = v == M ? 0 : weights[v];
                residual += own * state[4 * j + v];
                system.set(end, equation, j - end, v, own + weights[3] * slopeRates[4 * j + v]);
            }
        }
        system.setRight(end, equation, -residual);
    }

    private void fix(int node, int equation, int unknown, double value) {
        system.set(node, equation, 0, unknown, 1);
        system.setRight(node, equation, value - state[4 * node + unknown]);
    }

    private Layer layer(Condition wall) {
        int n = eta.length;
        Layer layer = new Layer(
                eta,
                new double[n],
                new double[n],
                new double[n],
                slope.clone(),
                wall.inverse() ? state[M] : wall.value());
        for (int j = 0; j < n; j++) {
            layer.f()[j] = state[4 * j + F];
            layer.u()[j] = state[4 * j + U];
            layer.tau()[j] = state[4 * j + TAU];
        }
        // The boundary values hold exactly, and not just to round-off.
        layer.f()[0] = wall.suction();
        layer.u()[0] = 0;
        layer.tau()[0] = wall.inverse() ? wall.value() : state[TAU];
        return layer;
    }
}
