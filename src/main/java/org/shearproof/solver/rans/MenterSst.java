package org.shearproof.solver.rans;

import java.util.Map;
import java.util.stream.Stream;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.Model;

/**
 * Menter's shear-stress transport model, of 1994 or 2003, as NASA's Turbulence Modeling Resource defines them.
 *
 * <pre>
 * Dk/Dt = P̃ − β* k ω + ∇·((ν + σ_k ν_t) ∇k)
 * Dω/Dt = P_ω − β ω² + ∇·((ν + σ_ω ν_t) ∇ω) + 2 (1 − F₁) σ_ω2 ∇k·∇ω/ω
 * ν_t = a₁ k/max(a₁ ω, S F₂),   P̃ = min(ν_t S², c β* k ω)</pre>
 *
 * P_ω is γ S² in 1994 and γ P̃/ν_t in 2003. F₁ blends each of σ_k, σ_ω, β and γ from its inner value to its outer.
 */
final class MenterSst implements KOmega {
    private static final Key<Double> BETA_STAR =
            Model.constant("beta-star", 0.09, 0.05, 0.15, "Destruction of k, in sst and sst-2003.");
    private static final Key<Double> A1 =
            Model.constant("a1", 0.31, 0.2, 1, "The largest shear stress over k, in sst and sst-2003.");
    private static final Key<Double> SIGMA_K1 =
            Model.constant("sigma-k1", 0.85, 0.3, 2, "Inner diffusion of k, in sst and sst-2003.");
    private static final Key<Double> SIGMA_K2 =
            Model.constant("sigma-k2", 1, 0.3, 2, "Outer diffusion of k, in sst and sst-2003.");
    private static final Key<Double> SIGMA_OMEGA1 =
            Model.constant("sigma-omega1", 0.5, 0.3, 1, "Inner diffusion of ω, in sst and sst-2003.");
    private static final Key<Double> SIGMA_OMEGA2 =
            Model.constant("sigma-omega2", 0.856, 0.3, 1.2, "Outer diffusion of ω, in sst and sst-2003.");
    private static final Key<Double> BETA1 =
            Model.constant("beta1", 0.075, 0.05, 0.12, "Inner destruction of ω, in sst and sst-2003.");
    private static final Key<Double> BETA2 =
            Model.constant("beta2", 0.0828, 0.05, 0.12, "Outer destruction of ω, in sst and sst-2003.");
    private static final Key<Double> BLEND_VISCOUS = Model.constant(
            "blend-viscous", 500, 100, 2000, "The factor of ν/(d² ω) in F₁ and F₂, in sst and sst-2003.");
    private static final Key<Double> BLEND_CROSS = Model.constant(
            "blend-cross", 4, 1, 20, "The factor of the cross-diffusion term of F₁, in sst and sst-2003.");
    private static final Key<Double> BLEND_F2 =
            Model.constant("blend-f2", 2, 1, 5, "The factor of √k/(β* ω d) in F₂, in sst and sst-2003.");
    private static final Key<Double> KAPPA =
            Model.constant("kappa", 0.41, 0.3, 0.5, "Von Kármán's constant, which sets γ₁ and γ₂ in sst.");
    private static final Key<Double> LIMIT =
            Model.constant("production-limit", 20, 2, 1000, "The most production of k, over its destruction, in sst.");
    private static final Key<Double> GAMMA1 =
            Model.constant("gamma1", 5.0 / 9, 0.3, 0.8, "Inner production of ω, in sst-2003.");
    private static final Key<Double> GAMMA2 =
            Model.constant("gamma2", 0.44, 0.3, 0.8, "Outer production of ω, in sst-2003.");
    private static final Key<Double> LIMIT_2003 = Model.constant(
            "production-limit", 10, 2, 1000, "The most production of k, over its destruction, in sst-2003.");

    static final Model OF_1994 = model("sst", LIMIT, KAPPA);
    static final Model OF_2003 = model("sst-2003", LIMIT_2003, GAMMA1, GAMMA2);

    private final boolean of2003;
    private final double betaStar;
    private final double a1;
    private final double sigmaK1;
    private final double sigmaK2;
    private final double sigmaOmega1;
    private final double sigmaOmega2;
    private final double beta1;
    private final double beta2;
    private final double blendViscous;
    private final double blendCross;
    private final double blendF2;
    private final double gamma1;
    private final double gamma2;
    private final double productionLimit;

    MenterSst(Inputs inputs, boolean of2003) {
        this.of2003 = of2003;
        betaStar = inputs.get(BETA_STAR);
        a1 = inputs.get(A1);
        sigmaK1 = inputs.get(SIGMA_K1);
        sigmaK2 = inputs.get(SIGMA_K2);
        sigmaOmega1 = inputs.get(SIGMA_OMEGA1);
        sigmaOmega2 = inputs.get(SIGMA_OMEGA2);
        beta1 = inputs.get(BETA1);
        beta2 = inputs.get(BETA2);
        blendViscous = inputs.get(BLEND_VISCOUS);
        blendCross = inputs.get(BLEND_CROSS);
        blendF2 = inputs.get(BLEND_F2);
        gamma1 = of2003 ? inputs.get(GAMMA1) : logLawGamma(beta1, sigmaOmega1, inputs.get(KAPPA));
        gamma2 = of2003 ? inputs.get(GAMMA2) : logLawGamma(beta2, sigmaOmega2, inputs.get(KAPPA));
        productionLimit = inputs.get(of2003 ? LIMIT_2003 : LIMIT);
    }

    private static Model model(String name, Key<?> limit, Key<?>... own) {
        Stream<Key<?>> shared = Stream.of(
                BETA_STAR,
                A1,
                SIGMA_K1,
                SIGMA_K2,
                SIGMA_OMEGA1,
                SIGMA_OMEGA2,
                BETA1,
                BETA2,
                BLEND_VISCOUS,
                BLEND_CROSS,
                BLEND_F2,
                limit);
        return new Model(
                name,
                Stream.concat(shared, Stream.of(own)).toList(),
                Map.of(
                        BLEND_VISCOUS,
                        "F₁ and F₂ are already 1 wherever this term is the larger",
                        BLEND_CROSS,
                        "it moves F₁ only at the faint edge of a layer",
                        limit,
                        "the cap is for stagnation points, and a developed thin layer stays far below it"));
    }

    private double logLawGamma(double beta, double sigmaOmega, double kappa) {
        return beta / betaStar - sigmaOmega * kappa * kappa / Math.sqrt(betaStar);
    }

    @Override
    public void evaluate(Point p) {
        double k = p.first;
        double omega = p.second;
        double s = p.shear;
        double d = p.distance;
        double crossDiffusion = 2 * sigmaOmega2 * p.gradientProduct;

        double turbulent = Math.sqrt(k) / (betaStar * omega * d);
        double viscous = blendViscous * p.viscosity / (d * d * omega);
        double arg1 = Math.max(turbulent, viscous);
        // The published floor under the cross-diffusion only guards this division. It has units, and is left out.
        if (crossDiffusion > 0) {
            arg1 = Math.min(arg1, blendCross * sigmaOmega2 * k / (crossDiffusion * d * d));
        }
        double arg2 = Math.max(blendF2 * turbulent, viscous);
        double f1 = tanh(arg1 * arg1 * arg1 * arg1);
        // F₂ is at most 1, so it is needed only where the limiter could act.
        double nuT = s > a1 * omega ? a1 * k / Math.max(a1 * omega, s * tanh(arg2 * arg2)) : k / omega;

        double production = Math.min(nuT * s * s, productionLimit * betaStar * k * omega);
        double omegaProduction = blend(f1, gamma1, gamma2) * (of2003 ? production / nuT : s * s);
        p.eddyViscosity = nuT;
        p.firstDiffusivity = p.viscosity + blend(f1, sigmaK1, sigmaK2) * nuT;
        p.firstSource = production - betaStar * k * omega;
        p.secondDiffusivity = p.viscosity + blend(f1, sigmaOmega1, sigmaOmega2) * nuT;
        p.secondSource = omegaProduction - blend(f1, beta1, beta2) * omega * omega + (1 - f1) * crossDiffusion;
    }

    private static double blend(double f1, double inner, double outer) {
        return f1 * inner + (1 - f1) * outer;
    }

    /** For x of zero or more. {@link Math#tanh} is several times slower. */
    private static double tanh(double x) {
        return x == 0 ? 0 : x > 19 ? 1 : 1 - 2 / (Math.exp(2 * x) + 1);
    }

    @Override
    public double betaStar() {
        return betaStar;
    }

    @Override
    public double innerBeta() {
        return beta1;
    }

    @Override
    public double outerBeta() {
        return beta2;
    }
}
