package org.shearproof.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shearproof.evidence.Allowance;
import org.shearproof.evidence.Claim.Cause;
import org.shearproof.evidence.Claim.Outcome;
import org.shearproof.evidence.Comparison;
import org.shearproof.evidence.ComparisonAssert;
import org.shearproof.evidence.Range;
import org.shearproof.evidence.Source;

/**
 * A claim that has been read and checked, and is ready to be judged.
 *
 * @param key what tells it from the scenario's other claims; it holds no allowance, range or value
 * @param needs the results that it looks at, the claimed one first; none if it awaits data
 * @param spare further results that only its uncertainty needs
 */
record Statement(
        String key,
        Source source,
        @Nullable Allowance allowance,
        Optional<Range> range,
        List<Look> needs,
        List<Look> spare,
        Supplier<Outcome> test) {

    /** One with no allowance, about the current result. */
    static Statement plain(String key, Trial trial, Supplier<Outcome> test) {
        return new Statement(key, trial.credit, null, Optional.empty(), List.of(trial.solved()), List.of(), test);
    }

    /** The outcome of a comparison, through the assertion that every claim uses. */
    static Outcome judged(Comparison comparison, String denial, List<String> notes) {
        try {
            ComparisonAssert.assertThat(comparison).holds(denial);
            return Outcome.of(Cause.NONE, "", notes);
        } catch (AssertionError e) {
            return Outcome.of(Cause.OUTSIDE_ALLOWANCE, String.valueOf(e.getMessage()), notes);
        }
    }
}
