package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.assertj.core.api.AbstractAssert;

/** The assertion behind every claim. AssertJ's own {@code isCloseTo} would pass NaN against NaN. */
@API(status = STABLE)
public final class ComparisonAssert extends AbstractAssert<ComparisonAssert, Comparison> {
    private ComparisonAssert(Comparison actual) {
        super(actual, ComparisonAssert.class);
    }

    public static ComparisonAssert assertThat(Comparison actual) {
        return new ComparisonAssert(actual);
    }

    /** Passes if the allowance is met. A failure opens with the denial of the claim, and names the worst point. */
    public void holds(String denial) {
        if (!actual.holds()) {
            failWithMessage("%s: %s", denial, actual.failure());
        }
    }
}
