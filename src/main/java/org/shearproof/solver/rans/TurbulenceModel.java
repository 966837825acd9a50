package org.shearproof.solver.rans;

/**
 * A model of one or two equations, each of the form
 *
 * <pre>Dφ/Dt = source + r⁻ʲ ∂/∂y (rʲ diffusivity ∂φ/∂y)</pre>
 */
sealed interface TurbulenceModel permits SpalartAllmaras, KOmega {
    /** Sets the eddy viscosity, diffusivities and sources at a point off the wall. */
    void evaluate(Point point);

    /** The model's variables for turbulence of this energy and eddy viscosity, before any viscous damping. */
    Turbulence matching(double k, double eddyViscosity);

    /** The turbulence of a uniform stream, a time later. */
    Turbulence decayed(Turbulence stream, double time);

    /** The limit of ω y²/ν at a wall; zero for a model with no ω. */
    double wallOmega();

    /** Values of a model's variables: ν̃ and zero, or k and ω. */
    record Turbulence(double first, double second) {}
}
