package org.shearproof.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearproof.Console;
import org.shearproof.Project;

/** The summary and the scorecard. The solver answers u = 100 a, against data of 100, 100, 125 and 125. */
@org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
class ScorecardTest {
    private Project project;

    @BeforeEach
    void setUp(@TempDir Path root) {
        project = new Project(root);
        project.data("tunnel", "measured", "x,u\n1,100\n2,100\n3,125\n4,125\n");
        project.data("dns", "simulation", "# simulation: direct\nx,u\n1,100\n");
        project.data("code", "simulation", "x,u\n1,100\n");
        project.write(
                "s.sh",
                "a=$(sed -n 's/^a = //p' \"$1\"); printf 'x,u\\n' > \"$2/line.csv\"; for x in 1 2 3 4; do echo $x,${a}e2; done >> \"$2/line.csv\"\n");
    }

    private Console validate(String... steps) {
        return project.scenario(steps)
                .validate("--solver", "sh " + project.root().resolve("s.sh"));
    }

    @Test
    void aCellIsOverAllThePointsHoweverTheClaimsDivideThem() {
        validate(
                        "Given a rig flow",
                        "And model = one",
                        "And a = 1",
                        "When it is solved",
                        "Then u matches \"tunnel\" within 5% for x from 1 to 2",
                        "And u deviates from \"tunnel\" by -25% to -15% for x from 3 to 4",
                        "And u matches \"tunnel\" within 21% for x from 2 to 3",
                        "And model = <two>",
                        "And a = 1.1",
                        "When it is solved",
                        "Then u deviates from \"tunnel\" by -13% to 11%")
                .gave(
                        0,
                        "Claims: 4 held, 0 failed, 0 not checked. Known deviations among those held: 1.",
                        "Validation: 1 agreement, 1 known deviation. Its 4 claims count once",
                        "-10% / 14% / -20% ▲",
                        "-1% / 11% / -12%",
                        "1 of 1",
                        "0 of 1");
        String document = project.read("out/ACCURACY.md");
        Matcher link =
                Pattern.compile("\\[-10% / 14% / -20% ▲]\\((figures/[^)]*)\\)").matcher(document);
        assertThat(link.find()).isTrue();
        assertThat(project.read("out/" + link.group(1))).contains("one", "&lt;two&gt;", "error [%]");
        assertThat(document).contains("| rig | 1 of 1, 11%, ★ 1 | 0 of 1, 14% |", "Validation: 1 agreement");
    }

    @Test
    void aModelIsClosestOnlyOnThePointsThatAllShare() {
        validate(
                        "Given a rig flow",
                        "And model = whole",
                        "And a = 1",
                        "When it is solved",
                        "Then u matches \"tunnel\" within 21%",
                        "And model = part",
                        "And a = 1.1",
                        "When it is solved",
                        "Then u matches \"tunnel\" within 21% for x from 1 to 2")
                .gave(0, "+10% / 10% / +10% °", "-10% / 14% / -20% ★");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Then u matches "dns" within 1%; Validation: 1 agreement, 0 known deviations.
            Then u matches "tunnel" within 1%; Validation: 0 agreements, 0 known deviations, 1 failed.
            Then u deviates from "tunnel" by 0% to 20% RMS; Validation: 1 agreement, 0 known
            Then u deviates from "tunnel" by 5% to 20% RMS; Validation: 0 agreements, 1 known deviation.
            And the source is "A", which is a correlation/Then u deviates from 90 by 5 to 15; 1 known deviation.
            Then u matches "code" within 1%; Verification: 1 held.
            And the source is "A", which is exact/Then u deviates from 90 by 5 to 15; 0 not checked./Verification: 1 held.
            Then u is negative; Unclassed: 0 held, 1 failed, with no source stated.
            Then u is positive/@regression/Scenario: Two/Given a rig flow/And a = 1/When it is solved/Then u deviates from "tunnel" by 5% to 20% RMS; 0 not checked./Regression: 1 held.
            """)
    void claimsAreCountedByWhatTheyShow(String steps, String said) {
        assertThat(validate("Given a rig flow", "And a = 1", "When it is solved", steps.replace('/', '\n'))
                        .out())
                .contains(said.replace('/', '\n'));
    }
}
