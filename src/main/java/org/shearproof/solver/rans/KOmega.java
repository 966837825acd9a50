package org.shearproof.solver.rans;

/** What the k-ω models share: ν_t = k/ω where no limiter acts, and the solutions at a wall and in a uniform stream. */
sealed interface KOmega extends TurbulenceModel permits MenterSst, Wilcox2006 {
    double betaStar();

    /** The β of the destruction of ω, beside a wall. */
    double innerBeta();

    /** The same, far from one. */
    double outerBeta();

    @Override
    default Turbulence matching(double k, double eddyViscosity) {
        return new Turbulence(k, k / eddyViscosity);
    }

    @Override
    default Turbulence decayed(Turbulence stream, double time) {
        double s = 1 + outerBeta() * stream.second() * time;
        return new Turbulence(stream.first() * Math.pow(s, -betaStar() / outerBeta()), stream.second() / s);
    }

    @Override
    default double wallOmega() {
        return 6 / innerBeta();
    }
}
