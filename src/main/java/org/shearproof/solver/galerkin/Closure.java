package org.shearproof.solver.galerkin;

import java.util.function.DoubleUnaryOperator;

/**
 * A two-equation turbulence model: ν_t = c_μ k²/ε, with P = ν_t (∂u/∂y)² and
 *
 * <pre>
 * Dk/Dt = P − ε + diffusion by ν + ν_t/σ_k
 * Dε/Dt = (c₁ P ε − c₂ ε² + c₃ P²)/k + diffusion by ν + ν_t/σ_ε</pre>
 *
 * @param cMu c_μ as a function of the strain (k/ε) |∂u/∂y|
 */
record Closure(DoubleUnaryOperator cMu, double c1, double c2, double c3, double sigmaK, double sigmaEpsilon) {

    double eddyViscosity(double k, double epsilon, double shear) {
        double time = k / epsilon;
        return cMu.applyAsDouble(time * Math.abs(shear)) * k * time;
    }
}
