package org.shearproof.scenario;

import org.shearproof.evidence.ResultChoice;

/** A result, how a scenario takes it, and the files that it comes from. */
record ChosenResult(Request request, ResultChoice choice, Provenance provenance) {

    /** Another result, taken in the same way. */
    ChosenResult of(Request other) {
        return new ChosenResult(other, choice, provenance);
    }
}
