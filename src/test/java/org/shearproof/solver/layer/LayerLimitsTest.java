package org.shearproof.solver.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shearproof.solver.layer.Layers.PLATE;
import static org.shearproof.solver.layer.Layers.column;
import static org.shearproof.solver.layer.Layers.last;
import static org.shearproof.solver.layer.Layers.solve;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Solution;
import org.shearproof.table.BadInputException;

/** Separation, refusals and bad input. */
class LayerLimitsTest {
    static final List<String> METHODS = LayerAccuracyTest.METHODS;

    private static final String UNIT = "viscosity=1 length=1";

    @ParameterizedTest
    @FieldSource("METHODS")
    void nothingIsReportedBeyondSeparation(String method) {
        Solution solution = solve(UNIT, "edge-velocity=1-x stations=0.05,0.1,0.13,0.5 profile-at=0.2 method=" + method);
        assertThat(column(solution, "x")).containsExactly(0.05, 0.1);
        assertThat(solution.table("profile").rowCount()).isZero();
        assertThat(solution.summary("separation_x")).isCloseTo(0.1198, withinPercentage(0.3));
        assertThat(solution.notes()).anyMatch(note -> note.contains("separates at x = 0.119"));
    }

    @ParameterizedTest
    @FieldSource("METHODS")
    void aNarrowBumpIsNotSteppedOver(String method) {
        Solution solution = solve(UNIT, "edge-velocity=1+0.01*exp(-((x-0.9)/0.01)^2) method=" + method);
        assertThat(solution.summary("separation_x")).isBetween(0.905, 0.91);
    }

    @ParameterizedTest
    @FieldSource("METHODS")
    void aLayerThatRecoversHasNotSeparated(String method) {
        Solution solution = solve(UNIT, "edge-velocity=max(0.9,1-x) method=" + method);
        assertThat(solution.table("summary").has("separation_x")).isFalse();
        assertThat(last(solution, "x")).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"spline-collocation, 0.1", "dorodnitsyn-fe, 0.5", "dorodnitsyn-spectral, 1.5"})
    void turbulentSeparationIsWhereTheBoxSchemePutsIt(String method, double percent) {
        String flow = "edge-velocity=30-3*x viscosity=1.5e-5 transition-x=0.1 length=8 method=";
        assertThat(solve(flow + method).summary("separation_x"))
                .isCloseTo(solve(flow + "keller-box").summary("separation_x"), withinPercentage(percent));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dorodnitsyn-fe", "keller-box"})
    void blowingLiftsTheLayerOff(String method) {
        Solution solution = solve(UNIT, "edge-velocity=1 wall-velocity=1 method=" + method);
        assertThat(solution.summary("separation_x")).isBetween(0.73, 0.75);
    }

    @ParameterizedTest
    @FieldSource("METHODS")
    void aWedgeBeyondTheFoldHasNoSolution(String method) {
        assertThatThrownBy(() -> solve(UNIT, "edge-velocity=x^(-0.1) method=" + method))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("no attached similar solution");
    }

    @Test
    void theSpectralMethodDoesNotGuessAtAWallShearThatItCannotResolve() {
        assertThatThrownBy(() -> solve(UNIT, "edge-velocity=1 wall-velocity=1 method=dorodnitsyn-spectral"))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("too low for this method");
    }

    @Test
    void aHopelessExplicitMarchEndsEarly() {
        assertThatThrownBy(() -> solve(UNIT, "edge-velocity=1+x integrator=hamming mesh=0.001,0.01,0.1,0.5,1,1"))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("larger elements at the wall");
    }

    @Test
    void doubtfulResultsCarryANote() {
        assertThat(solve(PLATE, "length=2 points=8").notes()).anyMatch(note -> note.contains("too coarse"));
        assertThat(solve(PLATE, "length=0.01").notes()).anyMatch(note -> note.contains("laminar throughout"));
        assertThat(solve(PLATE, "length=2").notes()).isEmpty();
    }

    @Test
    void theProfileIsTakenAtTheLastStationUnlessAskedElsewhere() {
        String flow = UNIT + " edge-velocity=1+x stations=0.2,0.5";
        assertThat(solve(flow).table("profile").values("u")).startsWith(0).endsWith(1.5);
        assertThat(solve(flow, "profile-at=0.75").table("profile").values("u")).endsWith(1.75);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    edge-velocity=1 wall-velocity=1 method=spline-collocation | Use dorodnitsyn-fe or
                    edge-velocity=1e10 transition-x=0 method=dorodnitsyn-spectral | Use spline-collocation or
                    edge-velocity=1 refine=10 method=dorodnitsyn-spectral | the most is 128
                    edge-velocity=1 points=20001 refine=2 | the most is 20001
                    edge-velocity=1 points=20 method=dorodnitsyn-fe | need an odd number
                    edge-velocity=1 mesh=1,1 | at least four
                    edge-velocity=1 mesh=1,1,1,1 points=9 | "points" would be ignored
                    edge-velocity=1 kappa=0.41 | "kappa" would be ignored
                    edge-velocity=1 transition-x=0 thickness=velocity thickness-ratio=8 | would be ignored
                    edge-velocity=0:1,0.5:2 | covers 0 to 0.5
                    edge-velocity=1 wall-velocity=0.1:0,1:0 | wall-velocity: the list of points covers 0.1 to 1
                    edge-velocity=1e14 transition-x=0 | Check the units
                    edge-velocity=0 | must be positive
                    edge-velocity=1-2*x | at x = 0.50
                    edge-velocity=sqrt(x-0.5) | it is NaN
                    edge-velocity=1/x | no layer can start
                    edge-velocity=1 wall-velocity=ln(0.5-x) | wall-velocity: it is not finite
                    edge-velocity=1 transition-x=0.1 transition-re=10 | not both
                    edge-velocity=1 start-x=0.1 | must be given together
                    edge-velocity=1 start-theta=0.1 | must be given together
                    edge-velocity=1 start-x=1 start-theta=0.1 | must be less than length
                    edge-velocity=1 start-x=0 start-theta=0.1 transition-x=0.5 | turbulent already
                    edge-velocity=1 stations=0,1 | at the leading edge
                    edge-velocity=1 stations=2 | lies outside the flow
                    """)
    void badInputIsNamed(String keys, String message) {
        assertThatThrownBy(() -> solve(UNIT, keys))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
