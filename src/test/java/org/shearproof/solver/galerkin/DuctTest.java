package org.shearproof.solver.galerkin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shearproof.solver.galerkin.Cases.solve;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearproof.flow.BadKeyException;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Solution;
import org.shearproof.table.Table;

class DuctTest {
    private static final String AIR = " viscosity=1.45747e-5 density=1.225 ";
    private static final String CHANNEL = "flow=channel half-width=0.0635 pressure-gradient=-1.405" + AIR
            + "wall-distance=0.005 wall-u=5.084 wall-k=0.213 wall-epsilon=10.64";
    private static final String PIPE = "flow=pipe diameter=0.24688 pressure-gradient=-23.05" + AIR
            + "wall-distance=0.00424 wall-u=20 wall-k=4.93 wall-epsilon=1000";

    @Test
    void reproducesAnIndependentSolutionOfLaufersDucts() {
        assertThat(solve(CHANNEL).summary("u_centre")).isCloseTo(7.0126, within(1e-4));
        assertThat(solve(CHANNEL).summary("k_centre")).isCloseTo(0.0715, within(1e-4));
        assertThat(solve(PIPE).summary("u_centre")).isCloseTo(28.921, within(1e-3));
        assertThat(solve(PIPE).summary("k_centre")).isCloseTo(1.506, within(1e-3));
        assertThat(solve(CHANNEL + " model=k-epsilon").summary("u_centre")).isCloseTo(6.9288, within(1e-4));
        assertThat(solve(PIPE + " model=k-epsilon").summary("u_centre")).isCloseTo(29.073, within(1e-3));
    }

    @Property(tries = 200, seed = "1988")
    void theTableOfCMuSolvesItsImplicitEquation(@ForAll @DoubleRange(min = -4, max = 4) double logRatio) {
        AlgebraicStress model = Models.PAPER;
        double ratio = Math.pow(10, logRatio);
        double cMu = model.ofRatio(ratio);
        assertThat(model.applyAsDouble(Math.sqrt(ratio / cMu))).isCloseTo(cMu, withinPercentage(1e-4));
    }

    @Test
    void cMuIsNearItsStandardValueInEquilibrium() {
        assertThat(Models.PAPER.ofRatio(1)).isCloseTo(0.0899, within(5e-5));
    }

    private static final class Models {
        static final AlgebraicStress PAPER = new AlgebraicStress(3.7, 0.7, 0.32);
    }

    @Property(tries = 12, seed = "1988")
    void theDefaultsAreConverged(
            @ForAll @DoubleRange(min = 2, max = 8) double logRe, @ForAll boolean round, @ForAll boolean standard) {
        String duct = "flow=" + (round ? "pipe" : "channel") + " re-tau=" + Math.pow(10, logRe)
                + (standard ? " model=k-epsilon" : "");
        Solution usual = solve(duct);
        Solution fine = solve(duct + " refine=4");
        for (String name : new String[] {"u_centre", "k_centre", "u_bulk"}) {
            assertThat(usual.summary(name)).isCloseTo(fine.summary(name), withinPercentage(0.1));
        }
    }

    @Test
    void wallFunctionsFixTheFirstPointAndTheStressFallsLinearly() {
        Table profile = solve("flow=pipe re-tau=1e5 wall-y-plus=1000").table("profile");
        assertThat(profile.values("u")[0]).isCloseTo(Math.log(9000) / 0.4, within(1e-12));
        assertThat(profile.values("k")[0]).isCloseTo(1 / 0.3, within(1e-12));
        assertThat(profile.values("epsilon")[0]).isCloseTo(1 / (0.4 * 0.01), within(1e-9));
        for (int j = 0; j < profile.rowCount(); j++) {
            assertThat(profile.values("uv")[j]).isCloseTo(profile.values("y")[j] - 1, within(0.015));
        }
    }

    @Test
    void reportsAFirstPointOutsideTheLogLayer() {
        assertThat(solve("flow=channel re-tau=1000").notes()).isEmpty();
        assertThat(solve("flow=channel re-tau=1000 wall-y-plus=10").notes().get(0))
                .contains("log layer", "y+ is 10");
        assertThat(solve("flow=channel re-tau=100").notes().get(0)).contains("log layer", "0.5 of the way");
    }

    @Test
    void anUnfinishedIterationIsNoResult() {
        assertThatThrownBy(() -> solve(CHANNEL + " max-iterations=5"))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("did not converge in 5 iterations");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    re-tau=40                                     | is not inside the duct
                    re-tau=1000 wall-distance=1e-5                | too near the wall
                    re-tau=1000 viscosity=1                       | give re-tau or viscosity, not both
                    re-tau=1000 wall-distance=0.1 wall-y-plus=80  | not both
                    half-width=1 viscosity=1e-5                   | needs the key "pressure-gradient"
                    half-width=1 viscosity=1 pressure-gradient=0  | nothing flows
                    re-tau=1000 model=k-epsilon c3=0.2            | "c3" would be ignored
                    re-tau=10 model=laminar wall-u=1              | "wall-u" would be ignored
                    re-tau=1e5 spacing=uniform                    | the first element is too wide
                    re-tau=1000 elements=20000 refine=2           | must be from 2 to 20000
                    """)
    void namesTheFaultInABadCase(String keys, String message) {
        assertThatThrownBy(() -> solve("flow=channel " + keys))
                .isInstanceOf(BadKeyException.class)
                .hasMessageContaining(message);
    }
}
