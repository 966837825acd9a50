package org.shearproof.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.Claim.Verdict;
import org.shearproof.table.BadInputException;

/** What a plan makes of a user's own steps. */
class UsersStepsTest {
    private Scenarios scenarios;

    @BeforeEach
    void setUp(@TempDir Path root) {
        scenarios = new Scenarios(root);
    }

    @Test
    void aUsersOwnStepIsAClaimIfItIsWrittenAsOne() {
        PlanBuilder builder = scenarios
                .file("r.csv", "u|1")
                .builder(
                        Scenarios.READ + "CHECK a; u is 1 within 0; DO write; " + Scenarios.READ
                                + "CHECK b; CHECK c; CHECK d; slope = 1; u is positive",
                        0);
        for (int step = 0; step < 8; step++) {
            WrittenScenario.Step next = builder.nextStep();
            switch (next.text()) {
                case "DO write" -> scenarios.file("r.csv", "u|2");
                case "CHECK b" ->
                    builder.claims()
                            .check(
                                    "two",
                                    solution -> assertThat(solution.table("r").values("u"))
                                            .containsExactly(2));
                case "CHECK c" -> builder.claims().check("three", solution -> solution.table("absent"));
                case "CHECK d" -> builder.failed(new AssertionError(" not so "));
                case "CHECK a" -> {}
                default -> Scenarios.run(builder);
            }
            if (next.kind().isUsers() && !next.text().equals("CHECK d")) {
                builder.passed(next.text().matches("CHECK [bc]"));
            }
        }
        List<Claim> claims = scenarios.claims(builder.build());
        assertThat(claims)
                .extracting(claim -> claim.id().substring(8), Claim::verdict)
                .containsExactly(
                        tuple("CHECK a", Verdict.HELD),
                        tuple("u against a number", Verdict.HELD),
                        tuple("two", Verdict.HELD),
                        tuple("three", Verdict.FAILED),
                        tuple("CHECK d", Verdict.FAILED),
                        tuple("u is positive", Verdict.NOT_CHECKED));
        assertThat(claims.get(3).outcome().message()).contains("BadInputException", "no table \"absent\"");
        assertThatThrownBy(claims.get(4)::requireNotFailed)
                .hasMessageContaining("a.feature:80: not so\n  reproduce: shearproof validate ");
    }

    @ParameterizedTest
    @CsvSource({"DO it, bug, true", "DO it, false, false", "CHECK it, bug, false", "CHECK it, input, true"})
    void aUsersOwnStepThatThrowsNeverHolds(String step, String fault, boolean refused) {
        PlanBuilder builder = scenarios.builder(step + "; slope = 1", 0);
        builder.nextStep();
        builder.failed(
                fault.equals("bug")
                        ? new IllegalStateException(fault)
                        : fault.equals("input") ? new BadInputException(fault) : new AssertionError(fault));
        assertThat(scenarios.claims(builder.build())).singleElement().satisfies(claim -> {
            assertThat(claim.verdict()).isEqualTo(Verdict.FAILED);
            assertThat(claim.isRefusal()).isEqualTo(refused);
            assertThat(claim.outcome().message()).endsWith(fault);
        });
    }
}
