package org.shearproof.solver.rans;

import org.shearproof.solver.rans.TurbulenceModel.Turbulence;

/** A model, with its constants, in a fluid. */
record Physics(TurbulenceModel model, double viscosity) {
    /** Von Kármán's constant in guesses and starting profiles. It is no part of any model. */
    static final double KAPPA = 0.41;

    /** The grid is uniform within this many wall units of a wall. */
    static final double SUBLAYER = 2;

    /** Reichardt's law of the wall. */
    static double uPlus(double yPlus) {
        return Math.log1p(KAPPA * yPlus) / KAPPA
                + 7.8 * (1 - Math.exp(-yPlus / 11) - yPlus / 11 * Math.exp(-yPlus / 3));
    }

    /** The model's variables near a wall, where k and ν_t would have these values but for its viscous damping. */
    Turbulence damped(double k, double eddyViscosity, double y, double uTau) {
        Turbulence outer = model.matching(k, eddyViscosity);
        if (!(model instanceof KOmega)) {
            // ν̃ is κ u_τ y right down to the wall.
            return outer;
        }
        double damping = -Math.expm1(-y * uTau / viscosity / 15);
        return new Turbulence(k * damping * damping * damping, Math.hypot(outer.second(), sublayerOmega(y)));
    }

    double sublayerOmega(double y) {
        return model.wallOmega() * viscosity / (y * y);
    }
}
