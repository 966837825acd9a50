package org.shearproof.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which cases a run's settings reach. */
class OverridesTest {
    private static final String TOY = "a toy flow; it is solved; ";

    private Scenarios scenarios;

    @BeforeEach
    void setUp(@TempDir Path root) {
        scenarios = new Scenarios(root);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            a toy flow; slope = 1 ¦ slope=3 ¦ slope = 3 ¦
            a toy flow ¦ method=line ¦ method = line ¦
            a toy flow ¦ method=lime ¦ method = line ¦ --set method=lime: no case of this run takes it.
            a toy flow ¦ slop=3 ¦ flow = toy ¦ --set slop=3: no case of this run takes it. Did you mean "slope"?
            a toy flow ¦ idle=3 ¦ flow = toy ¦ --set idle=3: no case of this run takes it.
            a toy flow ¦ refine=2 ¦ refine = 2 ¦
            a boundary-layer flow with: edge-velocity=1, viscosity=1, length=1 ¦ modes=8 ¦ spline-collocation ¦ --set modes=8: no case of this run takes it.
            a boundary-layer flow with: edge-velocity=1, viscosity=1, length=1, method=dorodnitsyn-spectral ¦ modes=8 ¦ modes = 8 ¦
            a boundary-layer flow with: edge-velocity=1, viscosity=1, length=1 ¦ wall-velocity=-1 ¦ dorodnitsyn-fe ¦
            """)
    void aSettingReachesTheCasesThatTakeIt(String given, String setting, String inCase, String complaint) {
        Workbench bench = scenarios.set(setting).bench();
        assertThat(new CheckedPlan(scenarios.plan(given + "; it is solved; end is positive", 0), bench, false)
                        .jobs()
                        .get(0)
                        .given()
                        .text())
                .contains(inCase);
        Throwable thrown = org.assertj.core.api.Assertions.catchThrowable(bench::requireOverridesUsed);
        assertThat(thrown == null ? null : thrown.getMessage()).isEqualTo(complaint);
    }

    @Test
    void anOutsideSolverGetsEverySettingThatItsFlowMayHave() {
        scenarios.solver(given -> Scenarios.tables("summary: f|1")).set("any=1", "x-mesh=2", "method=mine");
        assertThat(scenarios.last("a rig flow; it is solved; f is positive").context())
                .extracting("method", "caseText")
                .containsExactly(
                        "outside solver",
                        "# format: shearproof-case 1\nflow = rig\nany = 1\nx-mesh = 2\nmethod = mine\n");
        assertThat(scenarios.last(TOY + "f is positive").context().caseText())
                .contains("x-mesh", "mine")
                .doesNotContain("any");
        assertThatThrownBy(() -> scenarios.set("flow=toy").bench()).hasMessageContaining("cannot change the flow");
    }
}
