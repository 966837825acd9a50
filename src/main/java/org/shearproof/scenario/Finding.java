package org.shearproof.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shearproof.evidence.Claim.Cause;
import org.shearproof.evidence.Claim.Outcome;
import org.shearproof.evidence.Comparison;
import org.shearproof.evidence.ComparisonAssert;
import org.shearproof.evidence.Coverage;
import org.shearproof.evidence.Points;
import org.shearproof.evidence.Uncertainty;
import org.shearproof.flow.Case;

/**
 * What the judge found of one claim.
 *
 * @param compared null if nothing was
 * @param unsolved the case that had no solution, if that is why it failed
 */
record Finding(Outcome outcome, @Nullable Coverage compared, List<String> warnings, Optional<Case> unsolved) {

    static Finding of(Outcome outcome) {
        return new Finding(outcome, null, List.of(), Optional.empty());
    }

    static Finding unsolved(UnsolvedException e) {
        return new Finding(
                Outcome.of(Cause.NO_SOLUTION, "no solution: " + e.getMessage(), List.of()),
                null,
                List.of(),
                Optional.of(e.given()));
    }

    /** Of a comparison, through the assertion that every claim uses. */
    static Finding of(Comparison comparison, String denial, List<String> notes, @Nullable Uncertainty uncertainty) {
        Outcome outcome = Outcome.of(Cause.NONE, "", notes);
        try {
            ComparisonAssert.assertThat(comparison).holds(denial);
        } catch (AssertionError e) {
            outcome = Outcome.of(Cause.OUTSIDE_ALLOWANCE, String.valueOf(e.getMessage()), notes);
        }
        Points points = comparison.points();
        return new Finding(
                outcome.with(comparison, uncertainty), points.coverage(), points.warnings(), Optional.empty());
    }

    Finding warned(List<String> more) {
        return new Finding(
                outcome,
                compared,
                Stream.concat(warnings.stream(), more.stream()).distinct().toList(),
                unsolved);
    }

    Finding covering(Coverage coverage) {
        return new Finding(outcome, coverage, warnings, unsolved);
    }
}
