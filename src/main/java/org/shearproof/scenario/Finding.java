package org.shearproof.scenario;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shearproof.evidence.Claim.Cause;
import org.shearproof.evidence.Claim.Outcome;
import org.shearproof.evidence.Comparison;
import org.shearproof.evidence.ComparisonAssert;
import org.shearproof.evidence.Uncertainty;
import org.shearproof.flow.Case;

/**
 * What the judge found of one claim.
 *
 * @param unsolved the case that had no solution, if that is why it failed
 */
record Finding(Outcome outcome, Optional<Case> unsolved) {

    static Finding unsolved(UnsolvedException e) {
        return new Finding(
                Outcome.of(Cause.NO_SOLUTION, "no solution: " + e.getMessage(), List.of()), Optional.of(e.given()));
    }

    static Finding of(Outcome outcome) {
        return new Finding(outcome, Optional.empty());
    }

    /** Of a comparison, through the assertion that every claim uses. */
    static Finding of(Comparison comparison, String denial, List<String> notes, @Nullable Uncertainty uncertainty) {
        Outcome outcome = Outcome.of(Cause.NONE, "", notes);
        try {
            ComparisonAssert.assertThat(comparison).holds(denial);
        } catch (AssertionError e) {
            outcome = Outcome.of(Cause.OUTSIDE_ALLOWANCE, String.valueOf(e.getMessage()), notes);
        }
        return of(outcome.with(comparison, uncertainty));
    }
}
