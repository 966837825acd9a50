package org.shearproof.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.Source;
import org.shearproof.flow.DeclinedException;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Solution;
import org.shearproof.table.Numbers;

/** Claims on what a solver answers: extents, sweeps, series of grids, and no answer at all. */
class SolvedResultsTest {
    @TempDir
    private Path root;

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            cavity flow ¦ profile: y,u|0,0 ¦ u matches the formula "y" within 0 ¦ failed ¦ has 1 row, at y = 0, but must cover the floor to the lid (0 to 1).
            cavity flow ¦ profile: y,u|0,1|0.9,1 ¦ u is positive ¦ failed ¦ 2 rows, with y from 0 to 0.9 & as in "for y from 0 to 0.9"
            cavity flow ¦ profile: y,u|0,1|0.9,1 ¦ the result column y = 2 * y; u is positive ¦ failed ¦ stops short
            cavity flow ¦ profile: y,u|0,1|0.9,1 ¦ u at y = 0.5 is 1 within 0 ¦ held ¦
            cavity flow ¦ profile: y,u|0,1|0.9,1 ¦ the last y is 0.9 within 0 ¦ held ¦
            cavity flow ¦ profile: y,u|0,1|0.9,1 ¦ the mean y is 0.45 within 0 ¦ failed ¦ stops short
            cavity flow ¦ profile: y,u|0,1|0.9,1 ¦ the last "2 * y" is 1.8 within 0 ¦ failed ¦ stops short
            cavity flow ¦ profile: y,u|0.02,1|0.98,1 ¦ u is positive ¦ warned ¦ 100% of the span from 0.02 to 0.98
            cavity flow ¦ profile: y,u|0,1|NaN,1|1,1 ¦ the result column y = 1; u is positive ¦ failed ¦ y is NaN in row 2
            cavity flow ¦ profile: u,z,y|1,9,-1|1,8,0|3,7,2 ¦ the last u is 2 within 0 ¦ warned ¦ y from 0 to 1, 2 points
            cavity flow ¦ profile: y,u|-1,1|0,1|2,3 ¦ the result column y = 2 * y; the last u is 3 within 0 ¦ held ¦ y from -2 to 4
            cavity flow ¦ profile: y,u|-1,-1|0,1|1,3 ¦ u is positive ¦ failed ¦ y = -1
            cavity flow ¦ profile: z,u|0,1|1,1 ¦ u is positive ¦ warned ¦ has no column y, so it is not known to cover
            cavity flow ¦ profile: u|1 ¦ u is positive ¦ failed ¦ has 1 row, but
            channel flow with: re-tau=1000 ¦ profile: y,u|0.05,1|1,1 ¦ u is positive ¦ warned ¦
            channel flow with: re-tau=1000 ¦ profile: y,u|0.08,1|1,1 ¦ u is positive ¦ failed ¦
            channel flow with: re-tau=1000, model=laminar ¦ profile: y,u|0.05,1|1,1 ¦ u is positive ¦ failed ¦
            pipe flow with: diameter=4, model=laminar ¦ profile: y,u|0,1|1.9,1 ¦ u is positive ¦ failed ¦ (0 to 2)
            similar flow ¦ profile: eta,u|0,0|1,0.5|2,0.9 ¦ u is below 2 ¦ failed ¦ the wall to the free stream.
            similar flow ¦ profile: eta,u|0,0|1,0.5|2,0.99 ¦ u is below 2 ¦ warned ¦ largest gap 1;
            similar flow ¦ profile: eta,u|0,0|1,0.5|2,0.9|3,1|9,1 ¦ u is below 2 ¦ held ¦ largest gap 1;
            similar flow ¦ profile: eta,u|0,0|1,0.5|2,0.9|3,0.99|9,1 ¦ u is below 2 ¦ warned ¦ largest gap 6;
            similar flow ¦ profile: eta,u|0,0|4,0.5|5,1|9,1 ¦ u is below 2 for eta from 4 to 8 ¦ warned ¦ largest gap 3;
            similar flow ¦ profile: eta,u|1,0.5|2,1 ¦ u is below 2 ¦ failed ¦
            similar flow ¦ iterations: iteration,correction|1,1 ¦ the largest correction is 1 within 0 ¦ held ¦
            plane-jet flow ¦ profile: y,u|0,1|1,0.5 ¦ u is below 2 ¦ failed ¦ the axis to the surrounding stream
            plane-jet flow ¦ profile: y,u|0,1|1,0.5|2,0.01|3,0.001|4,0 ¦ u is below 2 ¦ held ¦
            boundary-layer flow with: length=1 ¦ stations: x,cf|0,1|0.99,1 & summary: separation_x|0.995 ¦ the last cf is positive ¦ failed ¦ asks for, at separation.
            boundary-layer flow with: length=1 ¦ stations: x,cf|0,1|1,1 & summary: separation_x|0.995 ¦ the last cf is positive ¦ warned ¦
            boundary-layer flow with: stations=0.1 0.99 1 ¦ stations: x,cf|0.1,1|0.99,1 ¦ cf is positive ¦ failed ¦ asks for. The
            boundary-layer flow with: stations=0.1 0.99 1 ¦ stations: x,cf|0.1,1|0.99,1|1,1 ¦ cf is positive ¦ held ¦
            boundary-layer flow with: stations=0.1 0.99 1 ¦ stations: x,cf|0.1,1|0.99,1|1,1 ¦ the mean cf is positive ¦ warned ¦ gap
            boundary-layer flow with: stations=0.5 ¦ stations: x,cf|0.5,1 ¦ the last cf is 1 within 0 ¦ held ¦ x = 0.5
            boundary-layer flow with: stations=0.5 ¦ stations: x,cf|0.4,1 ¦ the last cf is 1 within 0 ¦ failed ¦
            boundary-layer flow with: stations=0.5 ¦ stations: x,cf|0,1|1,3 ¦ the last cf is 2 within 0 ¦ held ¦
            plate-in-stream flow with: duration=4, seed=1 ¦ history: t,cd|1,1|4,1 ¦ the last cd is 1 within 0 ¦ failed ¦
            plate-in-stream flow with: duration=4 ¦ history: t,cd|1,1|4,1 ¦ the last cd is 1 within 0 ¦ warned ¦ t from 1 to 4
            plate-in-stream flow with: duration=4 ¦ history: t,cd|0,1|3,1 & summary: cd|1 ¦ cd is 1 within 0 ¦ held ¦
            rig flow ¦ profile: y,u|0,0 ¦ u is 0 within 1 ¦ failed ¦ must cover more than one point
            rig flow ¦ profile: y,u|0,0|1,0 ¦ u is 0 within 1 ¦ held ¦
            rig flow ¦ forces: t,u|0,0 ¦ u is 0 within 1 ¦ held ¦
            """)
    void aClaimWithNoRangeIsAboutTheWholeExtent(
            String flow, String tables, String steps, String verdict, String words) {
        new Scenarios(root)
                .solver(given -> Scenarios.tables(tables.split(" & ")))
                .expect("a " + flow + "; it is solved; " + steps, verdict, words);
    }

    @Test
    void aFileIsHeldToTheExtentOfTheCaseThatItIsSaidToSolve() {
        Scenarios scenarios = new Scenarios(root).file("profile.csv", "y,u|0,1|500,1");
        String read = "the result is read from \"profile.csv\"; the result column y = y / ";
        scenarios.expect("a cavity flow; " + read + "1000; u is positive", "failed", "stops short");
        scenarios.expect("a cavity flow; " + read + "500; u is positive", "held", null);
        scenarios.expect(read + "1000; u is positive", "held", null);
        scenarios.expect(
                "a cavity flow; reynold = 1; " + read + "500; u is positive", "refused", "a.feature:20: unknown key");
        scenarios.expect("a rig flow; any = 1; " + read + "500; u is positive", "held", null);
    }

    @Test
    void theDeclaredCoordinateIsTakenWhereTheDatasFirstColumnIsNone() {
        Scenarios scenarios = new Scenarios(root).solver(given -> Scenarios.tables("profile: z,y,u|5,0,1|6,1,2"));
        scenarios
                .file("d.csv", "v,z,y,u|1,9,0,1|2,8,1,2")
                .expect("a cavity flow; it is solved; u matches \"d.csv\" within 0", "held", "y from 0 to 1");
    }

    @Test
    void bothResultsOfAComparisonMustCoverTheExtent() {
        Scenarios scenarios = new Scenarios(root)
                .solver(given ->
                        Scenarios.tables("profile: y,u|0,1|" + given.find("end").orElse("1") + ","
                                + given.find("method").map(m -> m.length()).orElse(1)));
        String first =
                "a cavity flow; end = %s; it is solved; the result is kept as \"a\"; end = %s; it is solved; u matches the result \"a\" within 9";
        scenarios.expect(first.formatted(0.5, 1), "failed", "stops short");
        scenarios.expect(first.formatted(0.99, 0.97), "failed", "stops short");
        scenarios.expect(
                "a cavity flow; it is solved; u agrees with a within 9", "failed", "may have ignored the method");
        Claim claim = scenarios.expect("a cavity flow; it is solved; u agrees with abc within 9", "warned", "-2");
        assertThat(claim.context().referenceCase()).contains("method = abc");
        assertThat(claim.source().kind()).isEqualTo(Source.RESULT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            1, 2, 4 ¦ f is 1 within 1% ¦ failed ¦ 2 of 3 points & worst at a = 4
            4, 1, 2 ¦ f at a = 3 is 3 within 0 ¦ held ¦
            4, 1, 2 ¦ the last f is 2 within 0 ¦ held ¦
            4, 1, 2 ¦ the first f is 1 within 0 for a from 1 to 3 ¦ held ¦
            4, 1, 2 ¦ the mean f is 2.5 within 0 ¦ warned ¦ a from 1 to 4
            4, 1, 2 ¦ f is positive for a from 1 to 4 ¦ held ¦
            4, 1, 2 ¦ the result column g = (a - 2)^2; f at g = 0.5 is 0 within 9 ¦ failed ¦ turns back
            3, 3 ¦ f is 1 within 1% ¦ unchecked ¦ not mine
            1, 2, 3, 4 ¦ f is 1 within 1% ¦ failed ¦ declined 1 of 4
            1, 2, 3, 4 ¦ f is positive ¦ unchecked ¦ not mine
            1, 2, 3, 4 ¦ f is 2 within 1% for a from 1.5 to 3.5 ¦ unchecked ¦ not mine
            1, 2, 3, 4 ¦ f is 2 within 1% for a from 2.5 to 3.5 ¦ unchecked ¦ not mine
            1, 2, 3 ¦ f is 1 within 1% for a from 1 to 3 ¦ failed ¦ worst at a = 2
            1, 2, 3, 4 ¦ f at a = 3 is 9 within 1% ¦ unchecked ¦ not mine
            1, 2, 3, 4 ¦ f at a = 2 is 9 within 1% ¦ failed ¦
            1, 2, 3, 4 ¦ the largest f is 2 within 1% ¦ failed ¦
            1, 2, 3, 4 ¦ the largest f is 9 within 1% ¦ unchecked ¦
            1, 2, 3, 4 ¦ the smallest f is 2 within 1% ¦ failed ¦
            1, 2, 3, 4 ¦ the smallest f is 0.5 within 1% ¦ unchecked ¦
            1, 2, 3, 4 ¦ the mean f is 9 within 1% ¦ unchecked ¦
            1, 2, 3, 4 ¦ f is 9 within 1% on average ¦ unchecked ¦
            1, 3 ¦ f is 3 within 1.4 RMS ¦ failed ¦
            1, 3 ¦ f is 3 within 1.5 RMS ¦ unchecked ¦
            1, 3 ¦ f deviates from 3 by 5 to 6 RMS ¦ unchecked ¦
            1, 2, 3, 4 ¦ f matches "d.csv" within 1% ¦ failed ¦ 1 of 2 points & worst at a = 4
            1, 2, 3 ¦ f matches "d.csv" within 1% ¦ unchecked ¦
            2, 3 ¦ f matches "d.csv" within 1% ¦ unchecked ¦ not mine
            1, 3, 5 ¦ f is positive ¦ failed ¦ no solution: stalled
            1, 3 ¦ the result notes "a = 1" ¦ unchecked ¦
            1, 2 ¦ the result notes "a = 2" ¦ held ¦ a = 1
            1, 2 ¦ the result notes "a = 3" ¦ failed ¦ no note with "a = 3" & a = 2
            1, 2 ¦ a is positive ¦ refused ¦ an input of these solves
            """)
    void aSweepIsJudgedOnWhatWasSolved(String values, String steps, String verdict, String words) {
        sweeps().expect("a rig flow; it is solved for each a of " + values + "; " + steps, verdict, words);
    }

    @Test
    void aSweepReproducesTheCaseThatIsToBlame() {
        assertThat(sweeps().last("a rig flow; it is solved for each a of 1, 4, 2; f is 1 within 1%")
                        .context()
                        .reproduce())
                .containsExactly(
                        "shearproof solve --solver 'my solver' flow=rig a=4",
                        "shearproof solve --solver 'my solver' flow=rig a=1",
                        "shearproof solve --solver 'my solver' flow=rig a=2");
        assertThat(sweeps().last("a rig flow; it is solved for each a of 1, 5; f is 1 within 1%")
                        .explanation())
                .endsWith("flow=rig a=5");
        assertThat(sweeps().last("a rig flow; it is solved for each a of 1, 4; f is 1 within 9")
                        .context()
                        .caseText())
                .endsWith("a = 1\n");
    }

    @Test
    void aSweepThatWasPartlyDeclinedIsSetAgainstAnotherResultAtItsOwnCases() {
        String steps =
                "the result is read from \"d.csv\"; the result is kept as \"d\"; a rig flow; it is solved for each a of %s; f matches the result \"d\" within 1%%";
        sweeps().expect(steps.formatted("3, 4"), "failed", "worst at a = 4");
        sweeps().expect(steps.formatted("1, 3") + " for a from 1 to 4", "unchecked", "not mine");
        sweeps().expect(steps.formatted("2, 3"), "unchecked", "not mine");
    }

    private Scenarios sweeps() {
        return new Scenarios(root).file("d.csv", "a,f|1,1|3,9|4,5").solver(given -> {
            String a = given.find("a").orElseThrow();
            if (a.equals("3")) {
                throw new DeclinedException("not mine");
            }
            if (a.equals("5")) {
                throw new NoSolutionException("stalled");
            }
            return Solution.builder()
                    .summary("f", Numbers.parse(a))
                    .note("a = " + a)
                    .build();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            1.16 1.04 1.01 ¦ the observed order of f is 2 within 1e-9 ¦ held ¦ f is 1.16 at refine 1, 1.04 at refine 2, 1.01 at refine 4. Behaviour: monotone; order 2, extrapolated value 1, GCI 1.2%.
            1.16 1.04 1.01 ¦ the extrapolated f is 1 within 1e-9 ¦ held ¦
            1.16 1.04 1.01 ¦ the GCI of f is 0.0123762 within 1e-7 ¦ held ¦
            1.16 1.04 1.01 ¦ the formal order is 1; the GCI of f is 0.0891089 within 1e-7 ¦ warned ¦ far from the formal order, 1
            1.16 1.04 1.01 ¦ the formal order is 1; the observed order of f is 2 within 1e-9 ¦ held ¦
            1.16 1.04 1.01 ¦ the observed order of f towards 1 is 2 within 1e-9 ¦ held ¦
            0.0044 0.0026 0.00215 ¦ the observed order of f towards 0 is 2 within 0.1 ¦ failed ¦ 0.27417496 against 2 & orders are 0.759 and then 0.274
            0.1 0.4 0.1 ¦ the observed order of f towards 0 is 2 within 0.1 ¦ failed ¦ does not approach 0
            0.4 0.4 0.1 ¦ the observed order of f towards 0 is 2 within 0.1 ¦ failed ¦ does not approach 0
            0.4 0.1 0.1 ¦ the observed order of f towards 0 is below 9 ¦ failed ¦ does not approach 0
            0.4 0.1 0 ¦ the observed order of f towards 0 is above 1 ¦ failed ¦ has reached its limit
            0.035 0.02811 0.0281 ¦ the GCI of f is below 3.6e-4 ¦ failed ¦ 9.43
            3 2 2 ¦ the GCI of f is below 9 ¦ failed ¦ may have capped its grid & Behaviour: converged.
            3 2 2 ¦ the extrapolated f is 2 within 0 ¦ warned ¦ may have capped its grid
            3 2 2 ¦ the observed order of f is above 1 ¦ failed ¦ converged to round-off
            3 2 2 ¦ f is 2 within 0 ¦ warned ¦ the very same on the two finest
            1 1.1 2 ¦ the GCI of f is below 9 ¦ failed ¦ diverging
            1 1.1 2 ¦ f is 2 within 1% ¦ failed ¦ diverging: from coarse to fine, f is 1, 1.1, 2
            1 1.1 2 ¦ f is positive ¦ failed ¦ diverging
            1 1.1 2 ¦ f is 9 within 1% ¦ failed ¦ 2 against 9
            1.01 0.98 1.05 ¦ f is 1 within 10% ¦ failed ¦ diverging
            1.16 0.96 1.01 ¦ f is 1 within 10% ¦ held ¦
            1 1.00001 1.0001 ¦ f is 1 within 10% ¦ failed ¦ diverging
            1e-16 -2e-16 9e-16 ¦ f is 0 within 1e-6 ¦ held ¦
            1 1.0000000000001 1.000000000001 ¦ f is 1 within 1e-11 ¦ held ¦
            2 2 2 ¦ f is 2 within 1% ¦ failed ¦ refine changed nothing
            2 2 2 ¦ the GCI of f is below 1 ¦ failed ¦ refine changed nothing
            1.16 1.04 1.01 ¦ g is 7 within 0 ¦ warned ¦ the very same on all three
            1.16 1.04 1.01 ¦ iterations is below 99 ¦ held ¦
            NaN 1.04 1.01 ¦ f is 1 within 10% ¦ warned ¦ not seen to converge & NaN
            1.16 1.04 1.01 ¦ u matches the formula "x" within 2% for x from 0.25 to 1 ¦ warned ¦ gap
            1 1.1 1.3 ¦ u against x is below 2 ¦ failed ¦ u at x = 1 is 1, 1.1, 1.3
            1.16 1.04 1.01 ¦ u against x is below 2 ¦ held ¦
            1.16 1.04 1.01 ¦ the result table is list; w is below 9 ¦ warned ¦ cannot be paired
            1.16 1.04 1.01 ¦ the GCI of the mean u is below 1 ¦ warned ¦ x from 0 to 1, 3 points & gap
            1.16 1.04 1.01 ¦ the GCI of u is below 1 ¦ failed ¦ u has 3 values
            """)
    void aSeriesOfGridsMustConverge(String values, String steps, String verdict, String words) {
        new Scenarios(root)
                .solver(given -> {
                    int refine = (int) Numbers.parse(given.find("refine").orElseThrow());
                    double f = Double.parseDouble(values.split(" ")[refine / 2]);
                    return Scenarios.tables(
                            "summary: f,g,iterations|" + f + ",7," + refine * refine,
                            "line: x,u|0,0|0.5," + f / 2 + "|1," + f,
                            "list: w" + "|1".repeat(f == 2 ? 2 : refine + 1));
                })
                .expect("a rig flow; it is refined by 1, 2, 4; " + steps, verdict, words);
    }

    @Test
    void aCurveIsFollowedOnlyWhereEveryGridHasIt() {
        new Scenarios(root)
                .solver(given -> {
                    double h = 0.1 / Numbers.parse(given.find("refine").orElseThrow());
                    return Scenarios.tables("line: x,u|" + h + "," + h + "|0.5," + h + "|" + (1 - h) + "," + h);
                })
                .expect("a rig flow; it is refined by 1, 2, 4; u is 0 within 1", "held", "3 points");
    }

    @Test
    void onlyASolversOwnReasonShowsThatThereIsNoSolution() {
        String steps = "a toy flow; fault = %s; it is solved; there is no solution, because \"%s\"";
        Scenarios scenarios = new Scenarios(root);
        scenarios.expect(steps.formatted("diverge", "not converge"), "held", "it did not converge");
        scenarios.expect(steps.formatted("diverge", "separates"), "failed", "no solution: it did not converge");
        scenarios.expect(steps.formatted("crash", "bug"), "failed", "crashed");
        scenarios.expect(steps.formatted("none", "bug"), "failed", "gave an answer");
    }
}
