package org.shearproof.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IntegratorTest {
    private static final OdeSystem KEPLER = (t, y, f) -> {
        double cube = Math.pow(Math.hypot(y[0], y[1]), 3);
        f[0] = y[2];
        f[1] = y[3];
        f[2] = -y[0] / cube;
        f[3] = -y[1] / cube;
    };

    /** Prothero and Robinson's problem, whose solution is cos t however stiff it is. */
    private static final OdeSystem PROTHERO = (t, y, f) -> f[0] = -1e4 * (y[0] - Math.cos(t)) - Math.sin(t);

    private static final OdeSystem ROBERTSON = (t, y, f) -> {
        f[0] = -0.04 * y[0] + 1e4 * y[1] * y[2];
        f[2] = 3e7 * y[1] * y[1];
        f[1] = -f[0] - f[2];
    };

    enum Method {
        GEAR,
        HAMMING;

        Integrator of(OdeSystem system, double floor, double tolerance, double... start) {
            Differenced stiff = new Differenced(system, start.length, floor);
            return this == GEAR ? new Gear(stiff, 0, start, tolerance) : new Hamming(stiff, 0, start, tolerance);
        }
    }

    private static Integrator run(Integrator integrator, double end) {
        while (integrator.time() < end) {
            assertThat(integrator.step(end, end)).isTrue();
        }
        assertThat(integrator.time()).isEqualTo(end);
        return integrator;
    }

    private static double orbitError(Method method, double tolerance) {
        double[] y = run(method.of(KEPLER, 1, tolerance, 0.5, 0, 0, Math.sqrt(3)), 2 * Math.PI)
                .state();
        return Math.hypot(y[0] - 0.5, y[1]);
    }

    @ParameterizedTest
    @EnumSource
    void anEccentricOrbitClosesMoreNearlyAsTheToleranceFalls(Method method) {
        assertThat(orbitError(method, 1e-10)).isLessThan(2e-6).isLessThan(orbitError(method, 1e-7) / 30);
    }

    @ParameterizedTest
    @EnumSource
    void aStiffProblemFollowsItsSlowSolution(Method method) {
        assertThat(run(method.of(PROTHERO, 1, 1e-7, 1), 2).state()[0]).isCloseTo(Math.cos(2), within(2e-6));
    }

    @ParameterizedTest
    @EnumSource
    void robertsonsReactionsAgreeWithAnotherIntegrator(Method method) {
        double[] expected = reference(ROBERTSON, 4, 1, 0, 0);
        double[] y = run(method.of(ROBERTSON, 1e-7, 1e-7, 1, 0, 0), 4).state();
        for (int i = 0; i < 3; i++) {
            assertThat(y[i]).isCloseTo(expected[i], withinPercentage(1e-3));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aStopJustAheadIsMetExactly(Method method) {
        Integrator decay = method.of((t, y, f) -> f[0] = -y[0], 1, 1e-9, 1);
        for (double stop : new double[] {0.5, 0.5 + 1e-8, 1}) {
            assertThat(run(decay, stop).state()[0]).isCloseTo(Math.exp(-stop), within(1e-7));
        }
    }

    @ParameterizedTest
    @EnumSource
    void noStepPassesTheEndOfASolution(Method method) {
        // y = √(1 − t), which is how a wall shear meets separation.
        Integrator root = method.of((t, y, f) -> f[0] = y[0] > 0 ? -0.5 / y[0] : Double.NaN, 1e-12, 1e-8, 1);
        int steps = 0;
        while (root.step(2, 0.1)) {
            assertThat(++steps).isLessThan(100_000);
        }
        assertThat(root.time()).isCloseTo(1, within(1e-5));
        assertThat(root.state()[0]).isBetween(0.0, 1e-3);
    }

    @Test
    void stiffnessCostsHammingButNotGear() {
        assertThat(run(Method.GEAR.of(PROTHERO, 1, 1e-6, 1), 2).evaluations()).isLessThan(150);
        assertThat(run(Method.HAMMING.of(PROTHERO, 1, 1e-6, 1), 2).evaluations())
                .isBetween(20_000L, 80_000L);
    }

    @Test
    void gearFollowsVanDerPolsRelaxationOscillation() {
        OdeSystem oscillator = (t, y, f) -> {
            f[0] = y[1];
            f[1] = 1e3 * ((1 - y[0] * y[0]) * y[1] - y[0]);
        };
        Integrator gear = run(Method.GEAR.of(oscillator, 1, 1e-8, 2, 0), 2);
        assertThat(gear.state()).containsExactly(reference(oscillator, 2, 2, 0), within(1e-4));
        assertThat(gear.evaluations()).isLessThan(4000);
    }

    @Test
    void gearCrossesElevenDecadesOfRobertsonsProblem() {
        Integrator gear = run(Method.GEAR.of(ROBERTSON, 1e-14, 1e-6, 1, 0, 0), 1e11);
        // Late on, y₂ = 4e-6 y₁ and so dy₁/dt = −4.8e-4 y₁².
        assertThat(gear.state()[0]).isCloseTo(1 / 4.8e7, withinPercentage(0.1));
        assertThat(gear.evaluations()).isLessThan(4000);
    }

    @Test
    void gearRisesToFifthOrderOnASmoothProblem() {
        Gear gear = new Gear(new Differenced(KEPLER, 4, 1), 0, new double[] {1, 0, 0, 1}, 1e-9);
        assertThat(gear.order()).isEqualTo(1);
        run(gear, 3);
        assertThat(gear.order()).isEqualTo(5);
    }

    @Test
    void theSteadyStateThatIsFoundIsTheStableOne() {
        double[] y = {0.9};
        assertThat(SteadyState.find(new Differenced((t, x, f) -> f[0] = 2 - x[0] * x[0], 1, 1), 0, y))
                .isTrue();
        assertThat(y[0]).isCloseTo(Math.sqrt(2), within(1e-10));
        assertThat(SteadyState.find(new Differenced((t, x, f) -> f[0] = -2 - x[0] * x[0], 1, 1), 0, y))
                .isFalse();
    }

    private static double[] reference(OdeSystem system, double end, double... start) {
        double[] y = start.clone();
        FirstOrderDifferentialEquations equations = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return y.length;
            }

            @Override
            public void computeDerivatives(double t, double[] state, double[] rates) {
                system.rates(t, state, rates);
            }
        };
        new DormandPrince853Integrator(1e-14, 1e-3, 1e-14, 1e-11).integrate(equations, 0, y, end, y);
        return y;
    }

    /** Any system, with a Jacobian by differences. */
    private static final class Differenced implements StiffSystem {
        private final OdeSystem system;
        private final double floor;
        private final double[][] columns;
        private final BandMatrix matrix;

        Differenced(OdeSystem system, int size, double floor) {
            this.system = system;
            this.floor = floor;
            columns = new double[size][size];
            matrix = new BandMatrix(size, size - 1, size - 1);
        }

        @Override
        public void rates(double t, double[] y, double[] rates) {
            system.rates(t, y, rates);
        }

        @Override
        public void scales(double[] y, double[] scales) {
            Arrays.setAll(scales, i -> floor + Math.abs(y[i]));
        }

        @Override
        public void linearise(double t, double[] y) {
            double[] base = new double[y.length];
            rates(t, y, base);
            for (int k = 0; k < y.length; k++) {
                double[] moved = y.clone();
                double step = 1e-7 * (floor + Math.abs(y[k]));
                moved[k] += step;
                rates(t, moved, columns[k]);
                for (int i = 0; i < y.length; i++) {
                    columns[k][i] = (columns[k][i] - base[i]) / step;
                }
            }
        }

        @Override
        public void factor(double gamma) {
            matrix.clear();
            for (int k = 0; k < columns.length; k++) {
                for (int i = 0; i < columns.length; i++) {
                    matrix.set(i, k, (i == k ? 1 : 0) - gamma * columns[k][i]);
                }
            }
            matrix.factor();
        }

        @Override
        public void solve(double[] right) {
            matrix.solve(right);
        }
    }
}
