package org.shearproof.solver.layer;

import java.util.List;
import java.util.stream.Stream;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.Model;

/**
 * The constants of the two-layer eddy viscosity (Chang and Hsu 1982, eqs. 2-7 to 2-11).
 *
 * @param thicknessRatio δ/δ*, or NaN if δ is where u reaches 99.5% of the edge velocity
 */
record TwoLayerModel(
        double kappa,
        double damping,
        double sublayer,
        double clauser,
        double klebanoff,
        double klebanoffPower,
        double thicknessRatio) {

    private static final Key<String> THICKNESS = Key.choice(
                    "thickness",
                    List.of("displacement", "velocity"),
                    "The δ of Klebanoff's intermittency: a multiple of δ*, or where u reaches 99.5% of ue.")
            .orElse("displacement");
    private static final Key<Double> KAPPA =
            Model.constant("kappa", 0.4, 0.1, 1, "Von Kármán's constant in the mixing length of the inner layer.");
    private static final Key<Double> DAMPING =
            Model.constant("van-driest-damping", 26, 1, 100, "Van Driest's damping length A⁺ on a solid flat plate.");
    private static final Key<Double> SUBLAYER = Model.constant(
            "cebeci-sublayer", 11.8, 0, 30, "The y⁺ at which pressure gradient and transpiration alter the damping.");
    private static final Key<Double> CLAUSER =
            Model.constant("clauser-constant", 0.0168, 0.002, 0.1, "The outer eddy viscosity, as a fraction of ue δ*.");
    private static final Key<Double> KLEBANOFF =
            Model.constant("klebanoff-factor", 5.5, 0, 20, "The factor of (y/δ)⁶ in Klebanoff's intermittency.");
    private static final Key<Double> KLEBANOFF_POWER =
            Model.constant("klebanoff-power", 6, 2, 10, "The power of y/δ in Klebanoff's intermittency.");
    private static final Key<Double> THICKNESS_RATIO = Model.constant(
            "thickness-ratio", 8.5, 3, 20, "δ/δ* in Klebanoff's intermittency, with thickness = displacement.");

    static final List<Key<?>> KEYS =
            List.of(THICKNESS, KAPPA, DAMPING, SUBLAYER, CLAUSER, KLEBANOFF, KLEBANOFF_POWER, THICKNESS_RATIO);

    static final List<Model> MODELS = List.of(new Model(
            "two-layer",
            Stream.concat(KEYS.stream(), Transition.KEYS.stream())
                    .filter(key -> key.role() == Key.Role.CONSTANT)
                    .toList()));
    static final Key<String> MODEL = Model.choice(MODELS).orElse("two-layer");

    /** Stands in for a laminar case, which reads no constant. */
    static final TwoLayerModel NONE = new TwoLayerModel(0, 1, 0, 0, 0, 6, 1);

    static TwoLayerModel read(Inputs inputs) {
        inputs.get(MODEL);
        return new TwoLayerModel(
                inputs.get(KAPPA),
                inputs.get(DAMPING),
                inputs.get(SUBLAYER),
                inputs.get(CLAUSER),
                inputs.get(KLEBANOFF),
                inputs.get(KLEBANOFF_POWER),
                inputs.get(THICKNESS).equals("velocity") ? Double.NaN : inputs.get(THICKNESS_RATIO));
    }
}
