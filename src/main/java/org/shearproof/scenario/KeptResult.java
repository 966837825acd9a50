package org.shearproof.scenario;

/** A result that a scenario has given a name. */
record KeptResult(String name, ChosenResult result) {
    @Override
    public String toString() {
        return "the result \"" + name + "\"";
    }
}
