package org.shearproof.solver.rans;

import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.Range;
import org.shearproof.flow.march.Course;
import org.shearproof.solver.rans.TurbulenceModel.Turbulence;

/** The turbulence outside a boundary layer, which decays as it is carried along. */
record FreeStream(TurbulenceModel model, Course course, Turbulence first) implements ShearLayer.Surroundings {
    static final Key<Double> CHI = Key.number(
                    "free-stream-chi", "", Range.between(1e-3, 1e3), "ν̃/ν outside the layer, in spalart-allmaras.")
            .orElse(3);
    static final Key<Double> K = Key.number(
            "free-stream-k",
            "L²/T²",
            Range.POSITIVE,
            "k outside the layer, where it begins. By default that at the leading edge of NASA's plate, about 4e-8 ue².");
    static final Key<Double> OMEGA = Key.number(
            "free-stream-omega",
            "1/T",
            Range.POSITIVE,
            "ω outside the layer, where it begins. By default that at the leading edge of NASA's plate, about 6e-6 ue²/ν.");

    /** NASA's plate has a unit speed and length, and this viscosity. Its inflow is a third of a length upstream. */
    private static final double NASA_VISCOSITY = 2e-7;

    private static final Turbulence NASA_INFLOW = new Turbulence(2.25e-7, 125);

    /** The turbulence where the layer begins, in a stream of this speed. */
    static Turbulence read(Inputs inputs, Physics physics, double speed) {
        if (!(physics.model() instanceof KOmega)) {
            return new Turbulence(inputs.get(CHI) * physics.viscosity(), 0);
        }
        Turbulence nasa = physics.model().decayed(NASA_INFLOW, 1.0 / 3);
        double squared = speed * speed;
        return new Turbulence(
                inputs.get(K, nasa.first() * squared),
                inputs.get(OMEGA, nasa.second() * squared * NASA_VISCOSITY / physics.viscosity()));
    }

    @Override
    public Turbulence at(double x, Section last) {
        return x == last.x
                ? first
                : model.decayed(last.outerTurbulence(), (x - last.x) / course.edgeVelocityAt((x + last.x) / 2));
    }
}
