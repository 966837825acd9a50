package org.shearproof.solver.galerkin;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.Keys;
import org.shearproof.flow.Model;
import org.shearproof.flow.Range;
import org.shearproof.flow.duct.DuctFlows;

/** The keys that all of Kim and Chen's flows share, and the reading of them. */
final class GalerkinKeys {
    static final String METHOD = "galerkin";
    static final String LAMINAR = "laminar";
    static final double FIRST_Y_PLUS = DuctFlows.FIRST_Y_PLUS;
    static final double USUAL_TOLERANCE = 1e-7;

    private static final String ALGEBRAIC = "algebraic-stress";
    private static final String STANDARD = "k-epsilon";
    private static final int MOST_ELEMENTS = 20_000;

    static final Key<Double> WALL_DISTANCE =
            Key.number("wall-distance", "L", Range.POSITIVE, "Height of the first point, in place of wall-y-plus.");
    static final Key<Double> WALL_Y_PLUS = Key.number(
            "wall-y-plus", "", Range.between(1, 1e5), "Height of the first point in wall units; by default 50.");

    private static final Key<Double> C_MU = Model.constant(
            "c-mu", 0.09, 0.01, 0.5, "c_μ of the k-epsilon model, and of the wall functions of both models.");
    private static final Key<Double> KAPPA =
            Model.constant("kappa", 0.4, 0.2, 0.6, "Von Kármán's constant in the wall functions.");
    private static final Key<Double> LOG_LAW_E =
            Model.constant("log-law-e", 9, 2, 50, "E in the wall functions' u⁺ = ln(E y⁺)/κ.");
    private static final Key<Double> C3 = Model.constant("c3", 0.25, 0, 1, "The P²/k term of ε, in algebraic-stress.");
    private static final Key<Double> CV1 =
            Model.constant("cv1", 3.7, 1.5, 10, "c_v1 with no production, in algebraic-stress.");
    private static final Key<Double> CV1_RISE =
            Model.constant("cv1-rise", 0.7, 0, 2, "The factor of tanh(P/ε) in c_v1, in algebraic-stress.");
    private static final Key<Double> CV2 = Model.constant("cv2", 0.32, 0.05, 0.9, "c_v2, in algebraic-stress.");
    private static final TransportKeys OF_ALGEBRAIC = TransportKeys.of(ALGEBRAIC, 1.15, 1.90, 0.75, 1.05);
    private static final TransportKeys OF_STANDARD = TransportKeys.of(STANDARD, 1.44, 1.92, 1.0, 1.3);

    private static final Key<Integer> ELEMENTS = Key.integer(
                    "elements",
                    4,
                    MOST_ELEMENTS,
                    "Quadratic elements across the flow: by default 30 in a duct, and 40 to 144 in a march.")
            .numerical();
    private static final Key<String> ITERATION = Key.choice(
                    "iteration",
                    List.of("anderson", "picard"),
                    "Kim and Chen's segregated iteration, plain (picard) or accelerated (anderson).")
            .orElse("anderson")
            .numerical();
    private static final Key<Double> RELAXATION = Key.number(
                    "relaxation",
                    "",
                    Range.between(0.05, 1),
                    "Under-relaxation of a plain pass: 0.5 with picard, 0.65 with anderson.")
            .numerical();
    private static final Key<Double> TOLERANCE = Key.number(
                    "tolerance",
                    "",
                    Range.between(1e-12, 1e-4),
                    "The relative change at which iteration stops: 1e-7, or less in a march of over 300 steps.")
            .numerical();
    private static final Key<Integer> MAX_ITERATIONS = Key.integer(
                    "max-iterations", 1, 100_000, "The most iterations, for a duct or for one step of a march.")
            .numerical();

    /** The constants that both models have, each with values of its own. */
    private record TransportKeys(Key<Double> c1, Key<Double> c2, Key<Double> sigmaK, Key<Double> sigmaEpsilon) {
        static TransportKeys of(String model, double c1, double c2, double sigmaK, double sigmaEpsilon) {
            return new TransportKeys(
                    Model.constant("c1", c1, 0.5, 3, "Production of ε, in " + model + "."),
                    Model.constant("c2", c2, 1, 4, "Destruction of ε, in " + model + "."),
                    Model.constant("sigma-k", sigmaK, 0.2, 5, "Prandtl number of k, in " + model + "."),
                    Model.constant("sigma-epsilon", sigmaEpsilon, 0.2, 5, "Prandtl number of ε, in " + model + "."));
        }

        Model model(String name, List<Key<?>> own, boolean wall) {
            List<Key<?>> transport = List.of(c1, c2, sigmaK, sigmaEpsilon);
            List<Key<?>> ofWall = wall ? List.of(KAPPA, LOG_LAW_E) : List.of();
            return new Model(
                    name,
                    Stream.of(own, transport, ofWall).flatMap(List::stream).toList());
        }

        Closure closure(Inputs inputs, DoubleUnaryOperator cMu, double c3) {
            return new Closure(cMu, inputs.get(c1), inputs.get(c2), c3, inputs.get(sigmaK), inputs.get(sigmaEpsilon));
        }
    }

    private GalerkinKeys() {}

    /** The models, the default first. A march on a wall needs its wall functions, and so cannot be laminar. */
    static List<Model> models(boolean wall, boolean marched) {
        Model algebraic = OF_ALGEBRAIC.model(ALGEBRAIC, List.of(C_MU, C3, CV1, CV1_RISE, CV2), wall);
        Model standard = OF_STANDARD.model(STANDARD, List.of(C_MU), wall);
        return wall && marched
                ? List.of(algebraic, standard)
                : List.of(algebraic, standard, new Model(LAMINAR, List.of()));
    }

    /** A flow's own keys, then those of the wall if it has one, then those of the models and the iteration. */
    static List<Key<?>> with(List<Model> models, boolean wall, List<Key<?>> own) {
        List<Key<?>> choice = List.of(choice(models));
        List<Key<?>> ofWall = wall ? List.of(WALL_DISTANCE, WALL_Y_PLUS) : List.of();
        List<Key<?>> numerical = List.of(ELEMENTS, ITERATION, RELAXATION, TOLERANCE, MAX_ITERATIONS);
        return Stream.of(own, choice, ofWall, Model.constantsOf(models), numerical)
                .flatMap(List::stream)
                .toList();
    }

    private static Key<String> choice(List<Model> models) {
        return Model.choice(models).orElse(ALGEBRAIC);
    }

    /** The case's model, or null for laminar flow. */
    static @Nullable Closure closure(Inputs inputs, List<Model> models) {
        String model = inputs.get(choice(models));
        if (model.equals(LAMINAR)) {
            return null;
        }
        if (model.equals(STANDARD)) {
            double cMu = inputs.get(C_MU);
            return OF_STANDARD.closure(inputs, strain -> cMu, 0);
        }
        return OF_ALGEBRAIC.closure(
                inputs, new AlgebraicStress(inputs.get(CV1), inputs.get(CV1_RISE), inputs.get(CV2)), inputs.get(C3));
    }

    /** The wall functions. Where k at the wall is given they have no use for c_μ, and it is left unread. */
    static WallLaw wallLaw(Inputs inputs, double viscosity, boolean setsK) {
        return new WallLaw(inputs.get(KAPPA), inputs.get(LOG_LAW_E), setsK ? inputs.get(C_MU) : Double.NaN, viscosity);
    }

    static Iteration.Settings iteration(Inputs inputs, int usualLimit, double usualTolerance) {
        boolean accelerated = inputs.get(ITERATION).equals("anderson");
        return new Iteration.Settings(
                accelerated,
                inputs.get(RELAXATION, accelerated ? 0.65 : 0.5),
                inputs.get(TOLERANCE, usualTolerance),
                inputs.get(MAX_ITERATIONS, accelerated ? usualLimit : 5 * usualLimit));
    }

    static int elements(Inputs inputs, int usual) {
        return Keys.refined(inputs, ELEMENTS, inputs.get(ELEMENTS, usual), MOST_ELEMENTS);
    }
}
