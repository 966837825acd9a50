package org.shearproof.solver.rans;

import java.util.List;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.Model;

/**
 * Wilcox's k-ω model of 2006, as NASA's Turbulence Modeling Resource defines it.
 *
 * <pre>
 * Dk/Dt = ν_t S² − β* k ω + ∇·((ν + σ_k k/ω) ∇k)
 * Dω/Dt = γ (ω/k) ν_t S² − β₀ f_β ω² + ∇·((ν + σ_ω k/ω) ∇ω) + σ_d max(∇k·∇ω, 0)/ω
 * ν_t = k/max(ω, C_lim S/√β*),   f_β = (1 + 85 χ_ω)/(1 + 100 χ_ω)</pre>
 *
 * Pope's measure of vortex stretching, χ_ω = |Ω_ij Ω_jk S_ki|/(β* ω)³, is zero except in a round jet.
 */
final class Wilcox2006 implements KOmega {
    private static final Key<Double> GAMMA =
            Model.constant("gamma", 0.52, 0.3, 0.8, "Production of ω, in wilcox-2006.");
    private static final Key<Double> BETA0 =
            Model.constant("beta0", 0.0708, 0.05, 0.12, "Destruction of ω, in wilcox-2006.");
    private static final Key<Double> BETA_STAR =
            Model.constant("beta-star", 0.09, 0.05, 0.15, "Destruction of k, in wilcox-2006.");
    private static final Key<Double> SIGMA_K =
            Model.constant("sigma-k", 0.6, 0.3, 2, "Diffusion of k, in wilcox-2006.");
    private static final Key<Double> SIGMA_OMEGA =
            Model.constant("sigma-omega", 0.5, 0.3, 1, "Diffusion of ω, in wilcox-2006.");
    private static final Key<Double> SIGMA_D =
            Model.constant("sigma-d", 0.125, 0, 0.5, "Cross-diffusion, in wilcox-2006.");
    private static final Key<Double> C_LIM =
            Model.constant("c-lim", 0.875, 0, 1, "The stress limiter, in wilcox-2006.");
    private static final Key<Double> STRETCH_ABOVE =
            Model.constant("stretch-above", 85, 50, 200, "The factor of χ_ω in the numerator of f_β, in wilcox-2006.");
    private static final Key<Double> STRETCH_BELOW = Model.constant(
            "stretch-below", 100, 50, 200, "The factor of χ_ω in the denominator of f_β, in wilcox-2006.");

    static final Model MODEL = new Model(
            "wilcox-2006",
            List.of(GAMMA, BETA0, BETA_STAR, SIGMA_K, SIGMA_OMEGA, SIGMA_D, C_LIM, STRETCH_ABOVE, STRETCH_BELOW));

    private final double gamma;
    private final double beta0;
    private final double betaStar;
    private final double sigmaK;
    private final double sigmaOmega;
    private final double sigmaD;
    private final double cLim;
    private final double stretchAbove;
    private final double stretchBelow;

    Wilcox2006(Inputs inputs) {
        gamma = inputs.get(GAMMA);
        beta0 = inputs.get(BETA0);
        betaStar = inputs.get(BETA_STAR);
        sigmaK = inputs.get(SIGMA_K);
        sigmaOmega = inputs.get(SIGMA_OMEGA);
        sigmaD = inputs.get(SIGMA_D);
        cLim = inputs.get(C_LIM);
        stretchAbove = inputs.get(STRETCH_ABOVE);
        stretchBelow = inputs.get(STRETCH_BELOW);
    }

    @Override
    public void evaluate(Point p) {
        double k = p.first;
        double omega = p.second;
        double s = p.shear;
        double limitedOmega = Math.max(omega, cLim * s / Math.sqrt(betaStar));
        double rate = betaStar * omega;
        double chi = s * s * Math.abs(p.hoopStrain) / (4 * rate * rate * rate);
        double fBeta = (1 + stretchAbove * chi) / (1 + stretchBelow * chi);

        p.eddyViscosity = k / limitedOmega;
        p.firstDiffusivity = p.viscosity + sigmaK * k / omega;
        p.firstSource = p.eddyViscosity * s * s - rate * k;
        p.secondDiffusivity = p.viscosity + sigmaOmega * k / omega;
        p.secondSource = gamma * omega / limitedOmega * s * s
                - beta0 * fBeta * omega * omega
                + sigmaD * Math.max(p.gradientProduct, 0);
    }

    @Override
    public double betaStar() {
        return betaStar;
    }

    @Override
    public double innerBeta() {
        return beta0;
    }

    @Override
    public double outerBeta() {
        return beta0;
    }
}
