package org.shearproof.solver.galerkin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shearproof.solver.galerkin.Cases.last;
import static org.shearproof.solver.galerkin.Cases.solve;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Solution;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Table;

class PlateTest {
    private static final String LAYER = "flow=boundary-layer method=galerkin viscosity=1.5e-5 length=5 ";
    private static final String STARTED = LAYER + "start-x=1 start-theta=0.002 ";

    @Test
    void startsWithTheGivenThicknessAndObeysTheMomentumIntegral() {
        Table rows = solve(STARTED + "edge-velocity=30*x^(-0.25)").table("stations");
        double[] x = rows.values("x");
        double[] theta = rows.values("theta");
        double[] cf = rows.values("cf");
        double[] shape = rows.values("shape_factor");
        double growth = 0;
        for (int i = 1; i < x.length; i++) {
            for (int j = i - 1; j <= i; j++) {
                growth += (x[i] - x[i - 1]) / 2 * (cf[j] / 2 + (2 + shape[j]) * theta[j] * 0.25 / x[j]);
            }
        }
        assertThat(theta[0]).isCloseTo(0.002, withinPercentage(0.05));
        assertThat(theta[x.length - 1] - theta[0]).isCloseTo(growth, withinPercentage(0.1));
    }

    @Test
    void theDefaultsAreConvergedInAPressureGradient() {
        String layer = STARTED + "edge-velocity=30*x^(-0.35) model=k-epsilon";
        Solution usual = solve(layer);
        Solution fine = solve(layer + " refine=2");
        assertThat(last(usual, "cf")).isCloseTo(last(fine, "cf"), withinPercentage(0.2));
        assertThat(last(usual, "theta")).isCloseTo(last(fine, "theta"), withinPercentage(0.2));
    }

    @Test
    void stopsAtSeparation() {
        String retarded = STARTED + "edge-velocity=33*(1-x/6) refine=0.5";
        Solution layer = solve(retarded + " stations=2,4");
        assertThat(layer.summary("separation_x")).isBetween(3.0, 3.3);
        assertThat(layer.table("stations").values("x")).containsExactly(2);
        assertThatThrownBy(() -> solve(retarded + " profile-at=4"))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("before profile-at");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    edge-velocity=30                                                | turbulent from the start
                    edge-velocity=30 transition-x=1                                 | "transition-x"
                    edge-velocity=30 start-x=1 start-theta=0.002 wall-velocity=0.1  | "wall-velocity"
                    edge-velocity=30 start-x=1 start-theta=1e-5                     | need 300 to 1e7
                    edge-velocity=3-x start-x=1 start-theta=0.1                     | must be positive
                    edge-velocity=1 start-x=1 start-theta=1 start-profile=tanh(y)   | not both
                    """)
    void refusesWhatItCannotSolve(String keys, String message) {
        assertThatThrownBy(() -> solve(LAYER + keys))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
