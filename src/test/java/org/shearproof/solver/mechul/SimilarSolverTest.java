package org.shearproof.solver.mechul;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearproof.flow.Case;
import org.shearproof.flow.Flows;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Solution;
import org.shearproof.table.BadInputException;

class SimilarSolverTest {
    private static final Flows FLOWS = Flows.installed();

    private static Solution similar(String... keys) {
        return FLOWS.solve(Case.of("flow=similar").with(List.of(keys)));
    }

    @Property(tries = 60, seed = "1")
    void betaIsConvergedWithNoResolutionKeys(
            @ForAll @DoubleRange(min = -0.14, max = 8) double shear,
            @ForAll @DoubleRange(min = -0.5, max = 3) double suction) {
        String[] keys = {"wall-shear=" + shear, "wall-f=" + (shear < 0 ? 0 : suction)};
        double beta = similar(keys).summary("beta");
        assertThat(beta).isCloseTo(similar(keys[0], keys[1], "refine=4").summary("beta"), within(1e-6));
    }

    @Property(tries = 60, seed = "2")
    void betaAndWallShearAreInverses(
            @ForAll @DoubleRange(min = -0.19, max = 20) double beta,
            @ForAll @DoubleRange(min = 0, max = 6) double suction) {
        double shear = similar("beta=" + beta, "wall-f=" + suction).summary("wall_shear");
        assertThat(similar("wall-shear=" + shear, "wall-f=" + suction).summary("beta"))
                .isCloseTo(beta, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "beta=-0.1988, 0",
        "beta=1000, 0",
        "beta=-5, 5",
        "beta=1, -4",
        "beta=0.1, -4",
        "beta=20, -4",
        "beta=0, -0.87",
        "beta=0, 50",
        "wall-shear=-0.1429, 0",
        "wall-shear=100, 0",
        "wall-shear=0, 2",
        "wall-shear=0.05, -2"
    })
    void theMomentumIntegralClosesAtTheEndsOfTheRange(String key, double suction) {
        Solution s = similar(key, "wall-f=" + suction);
        double beta = s.summary("beta");
        double balance = suction + beta * s.summary("delta_star") + (1 + beta) * s.summary("theta");
        assertThat(s.summary("wall_shear")).isCloseTo(balance, within(2e-6 * Math.max(1, Math.abs(balance))));
    }

    /** Emmons and Leigh print 20.1941 for this row. The value here is from SciPy's solve_bvp, to 1e-9. */
    @Test
    void strongSuctionGivesTheConvergedShear() {
        double shear = similar("beta=0", "wall-f=" + 10 / Math.sqrt(2)).summary("wall_shear");
        assertThat(shear * 2 * Math.sqrt(2)).isCloseTo(20.193871, within(2e-6));
    }

    @Test
    void reverseFlowTurnsBackAtTheWall() {
        double[] u = similar("wall-shear=-0.097").table("profile").values("u");
        assertThat(u[5]).isNegative();
        assertThat(u[u.length - 1]).isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"beta=-0.3, 0", "beta=-0.19884, 0", "wall-shear=-0.15, 0", "beta=0, -0.9"})
    void saysWhereThereIsNoSolution(String key, double suction) {
        assertThatThrownBy(() -> similar(key, "wall-f=" + suction))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("solution exists");
    }

    @Test
    void takesExactlyOneOfBetaAndWallShear() {
        assertThatThrownBy(SimilarSolverTest::similar).hasMessageContaining("either \"beta\" or \"wall-shear\"");
        assertThatThrownBy(() -> similar("beta=0", "wall-shear=0.4")).hasMessageContaining("not both");
    }

    @Test
    void warnsOfAShortGridAndRefusesAHugeOne() {
        assertThat(similar("beta=0", "eta-max=3").notes())
                .singleElement()
                .asString()
                .contains("cuts the layer short");
        assertThatThrownBy(() -> similar("beta=0", "eta-step=1e-9"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("limits");
    }
}
