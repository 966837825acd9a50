package org.shearproof.scenario;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.shearproof.evidence.Allowance;
import org.shearproof.evidence.Claim.Outcome;
import org.shearproof.flow.Solution;

/** What a claim says. */
sealed interface Assertion {

    /** What tells it from the scenario's other claims. It holds no allowance, range or value. */
    String key();

    /** An assertion about a result. */
    sealed interface OnResult extends Assertion {
        ChosenResult result();
    }

    /**
     * A measurand lies within an allowance of a reference.
     *
     * @param formalOrder that of the method, if the scenario states it
     */
    record Match(
            ChosenResult result,
            Measurand measurand,
            Reference reference,
            Allowance allowance,
            OptionalDouble formalOrder)
            implements OnResult {
        @Override
        public String key() {
            return measurand.text()
                    + (allowance.form() == Allowance.Form.BOUNDS ? " in bounds" : " against " + reference.key());
        }

        /** The opposite of the claim, which opens the report of its failure. */
        String denial() {
            return measurand.text()
                    + switch (allowance.form()) {
                        case BOUNDS -> " is not " + allowance.text();
                        case DEVIATION -> " does not deviate from " + reference.words() + " by " + allowance.text();
                        case WITHIN, STATED -> " does not match " + reference.words() + " within " + allowance.text();
                    };
        }
    }

    /**
     * The result is what a baseline holds.
     *
     * @param stated whether the step gives the allowance
     */
    record Unchanged(ChosenResult result, NamedBaseline baseline, Allowance allowance, boolean stated)
            implements OnResult {
        @Override
        public String key() {
            return "baseline " + baseline.name();
        }
    }

    /** The solver gives no answer, for a reason that has this text. */
    record NoSolution(ChosenResult result, String reason) implements OnResult {
        @Override
        public String key() {
            return "no solution";
        }
    }

    /** One of the solver's notes has this text. */
    record Noted(ChosenResult result, String text) implements OnResult {
        @Override
        public String key() {
            return "a note";
        }
    }

    /** A user's own check of the result does not throw. */
    record UsersCheck(ChosenResult result, String key, Consumer<Solution> check) implements OnResult {}

    /** A user's own step that needed no result, and so passed or failed as it was read. */
    record UsersStep(String key, Outcome outcome) implements Assertion {}
}
