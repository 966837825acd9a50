package org.shearproof.scenario;

import org.shearproof.evidence.ResultChoice;

/** A result, and how a scenario takes it: which zone, table and rows, and with what columns added. */
record ChosenResult(Request request, ResultChoice choice) {

    /** Another result, taken in the same way. */
    ChosenResult of(Request other) {
        return new ChosenResult(other, choice);
    }
}
