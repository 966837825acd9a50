package org.shearproof.scenario;

/** What a claim takes from a series of grids. */
sealed interface GridMeasure {

    /** The order at which the changes between grids shrink. */
    record Order() implements GridMeasure {}

    /** The order at which the distance from a known limit shrinks. */
    record OrderTowards(double limit) implements GridMeasure {}

    record Gci() implements GridMeasure {}

    record Extrapolated() implements GridMeasure {}
}
