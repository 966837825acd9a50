package org.shearproof.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearproof.Project;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.Claim.Verdict;
import org.shearproof.flow.Case;
import org.shearproof.flow.Flows;
import org.shearproof.flow.Solver;
import org.shearproof.reference.Catalogue;

/** The steps under Cucumber's own runner, beside a user's own, and through the released handles. */
class CucumberTest {
    private static final String GLUE = "org.shearproof.glue";

    private Project project;

    @BeforeEach
    void setUp(@TempDir Path root) {
        project = new Project(root);
        project.write("reference-data/line.csv", "x,y\n1,2\n3,6\n");
        project.write("reference-data/later.csv", "x,y\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Given a toy flow/When it is solved/Then y matches "line" within 1%; 0; compared: x from 1 to 3, 2 points
            Given a toy flow/When it is solved/Then end is 9 within 1%/And end is positive; 1; a.feature:5: end does not match 9 within 1%
            Given a toy flow/When it is solved/Then y matches "later" within 1%; 0; later is awaiting data
            Given a toy flow/When it is solved/Then y matches "later" within 1%/And end is negative; 1; end is not negative
            Given a toy flow/And slop = 1/When it is solved/Then end is positive; 1; a.feature:4: unknown key "slop"
            Given a toy flow/When it is solved; 1; the scenario makes no claim
            Gven a toy flow/When it is solved/Then end is positive; 1; read as description
            Given a line of slope -1/Then the line rises; 1; its end
            Then 1 equals 1; 0; OwnSteps.equal
            """)
    void aFalseClaimFailsItsStepUnderCucumbersOwnRunner(String steps, int status, String said) {
        project.scenario(steps.split("/"));
        Path out = project.root().resolve("out.txt");
        byte exit = io.cucumber.core.cli.Main.run(
                "--glue",
                "org.shearproof.steps",
                "--glue",
                GLUE,
                "--no-summary",
                "--monochrome",
                "--plugin",
                "pretty:" + out,
                project.root().resolve("a.feature").toString());
        assertThat(project.read("out.txt")).contains(said);
        assertThat(exit).isEqualTo((byte) status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Given a line of slope 1/Then the line rises/And end is 4 within 0; 0; 2 held
            Given a line of slope -1/Then the line rises/And end is negative; 1; 1 held, 1 failed
            Then 1 equals 1; 0; 1 held
            Given a line of slope 1/Then 1 equals 2/And end is positive; 1; 0 held, 1 failed, 1 not checked
            Given 1 equals 1; 2; makes no claim
            Then it is pending; 2; is pending
            """)
    void aUsersOwnStepsJoinTheBuiltInOnes(String steps, int status, String said) {
        project.scenario(steps.split("/")).validate("--glue", GLUE).gave(status, said);
        project.validate().gave(2, "undefined step");
    }

    @Test
    void aFileThatAUsersStepWritesIsReadAsItWasThen() {
        String steps = "Given my solver writes %s to \"" + project.root().resolve("r.csv")
                + "\"\nWhen the result is read from \"r.csv\"\nThen u is 1 within 0";
        project.scenario(steps.formatted(1), "Scenario: Two", steps.formatted(2), "Scenario: Three", steps.formatted(1))
                .validate("--glue", GLUE)
                .gave(1, "a.feature:9: Two", "2 held, 1 failed");
    }

    @ParameterizedTest
    @CsvSource({"CHECK, NOT_CHECKED", "JUDGE, FAILED"})
    @SuppressWarnings("deprecation")
    void aProgramThatDrivesTheReleasedClassesStillGetsItsVerdicts(Pass.Purpose purpose, Verdict verdict) {
        Overrides overrides = new Overrides(Case.of("slope=3"));
        Pass pass = new Pass(
                new Bench(new Catalogue(Optional.empty()), Flows.installed(), Optional.empty(), overrides),
                purpose,
                false);
        Scenario scenario = new Scenario(
                0,
                project.root().resolve("a.feature"),
                2,
                2,
                "F",
                "S",
                "",
                List.of(),
                Stream.of("a toy flow", "it is solved", "end is 8 within 1")
                        .map(text -> new Scenario.Step("* ", text, 3, List.of(), List.of()))
                        .toList());
        Trial.begin(scenario, pass);
        for (Runnable step : List.<Runnable>of(
                () -> new CaseSteps().flow("toy"),
                () -> new ResultSteps().solve(null),
                () -> new ClaimSteps().is("end", "8", "1", null, null))) {
            Trial.current().nextStep();
            step.run();
        }
        Trial.current().end();
        overrides.requireAllUsed(pass.bench());
        assertThat(pass.claims()).extracting(Claim::verdict).containsExactly(verdict);
        assertThat(pass.bench()
                        .solve(pass.jobs(scenario).get(0), Solver.Progress.NONE)
                        .summary("end"))
                .isEqualTo(12);
    }
}
