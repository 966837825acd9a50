package org.example.rayleigh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.RunRecord;
import org.shearproof.report.Report;
import org.shearproof.run.Validation;

/** One JUnit test for each claim in this project's features, and one for the run as a whole. */
class ClaimsTest {
    @TestFactory
    Stream<DynamicTest> claims() {
        RunRecord run = Validation.of("features")
                .glue("org.example.rayleigh.steps")
                .strict()
                .run();
        Report.write(run, Path.of("target", "shearproof"));
        Stream<DynamicTest> each = run.claims().stream()
                .map(claim -> dynamicTest(claim.id(), () -> {
                    claim.requireNotFailed();
                    assumeTrue(
                            claim.verdict() == Claim.Verdict.HELD,
                            claim.outcome().message());
                }));
        return Stream.concat(each, Stream.of(dynamicTest("the run", () -> assertEquals(0, run.status(), run.tally()))));
    }
}
