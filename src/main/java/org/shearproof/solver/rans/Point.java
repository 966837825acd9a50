package org.shearproof.solver.rans;

/** The flow at one node, as a model sees it, and the terms that the model gives back. One is reused for all nodes. */
final class Point {
    double viscosity;

    /** From the nearest wall; infinite in a free flow. */
    double distance;

    /** S = |∂u/∂y|, to which both strain and vorticity reduce. */
    double shear;

    /** v/r in a round jet, and otherwise zero. */
    double hoopStrain;

    /** The model's first variable: ν̃ or k. */
    double first;

    /** Its second, ω, if it has one. */
    double second;

    /** (∂ν̃/∂y)², or (∂k/∂y)(∂ω/∂y)/ω. */
    double gradientProduct;

    double eddyViscosity;
    double firstDiffusivity;
    double firstSource;
    double secondDiffusivity;
    double secondSource;
}
