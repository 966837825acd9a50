package org.shearproof.scenario;

import org.shearproof.evidence.Source;

/**
 * A claim that has been read, and is yet to be judged.
 *
 * @param step the index of its step
 * @param id the same from run to run
 * @param credit what the scenario says of the source of its numbers and formulas
 * @param figure the title of the shared plot that it is drawn in, or empty
 */
record PlannedClaim(
        int step,
        String id,
        Assertion assertion,
        CaseDescription given,
        Source credit,
        String figure,
        boolean pictured) {}
