package org.shearproof.solver.galerkin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shearproof.flow.BadKeyException;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.Keys;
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

    static final Key<Double> VISCOSITY = Key.number("viscosity", "L²/T", Range.POSITIVE, "Kinematic viscosity.");
    static final Key<String> MODEL = Key.choice(
                    "model", List.of(ALGEBRAIC, STANDARD, LAMINAR), "The turbulence model; laminar turns it off.")
            .orElse(ALGEBRAIC);
    static final Key<String> WALL_MODEL = Key.choice("model", List.of(ALGEBRAIC, STANDARD), "The turbulence model.")
            .orElse(ALGEBRAIC);
    static final Key<Double> WALL_DISTANCE =
            Key.number("wall-distance", "L", Range.POSITIVE, "Height of the first point, in place of wall-y-plus.");
    static final Key<Double> WALL_Y_PLUS = Key.number(
            "wall-y-plus", "", Range.between(1, 1e5), "Height of the first point in wall units; by default 50.");

    private static final Key<Double> C_MU = constant(
                    "c-mu", 0.01, 0.5, "c_μ of the k-epsilon model, and of the wall functions of both models.")
            .orElse(0.09);
    private static final Key<Double> C1 =
            constant("c1", 0.5, 3, "Production of ε: 1.15 in algebraic-stress, 1.44 in k-epsilon.");
    private static final Key<Double> C2 =
            constant("c2", 1, 4, "Destruction of ε: 1.90 in algebraic-stress, 1.92 in k-epsilon.");
    private static final Key<Double> C3 =
            constant("c3", 0, 1, "The P²/k term of ε, in algebraic-stress.").orElse(0.25);
    private static final Key<Double> SIGMA_K =
            constant("sigma-k", 0.2, 5, "Prandtl number of k: 0.75 in algebraic-stress, 1.0 in k-epsilon.");
    private static final Key<Double> SIGMA_EPSILON =
            constant("sigma-epsilon", 0.2, 5, "Prandtl number of ε: 1.05 in algebraic-stress, 1.3 in k-epsilon.");
    private static final Key<Double> CV1 = constant("cv1", 1.5, 10, "c_v1 with no production, in algebraic-stress.")
            .orElse(3.7);
    private static final Key<Double> CV1_RISE = constant(
                    "cv1-rise", 0, 2, "The factor of tanh(P/ε) in c_v1, in algebraic-stress.")
            .orElse(0.7);
    private static final Key<Double> CV2 =
            constant("cv2", 0.05, 0.9, "c_v2, in algebraic-stress.").orElse(0.32);
    private static final Key<Double> KAPPA = constant("kappa", 0.2, 0.6, "Von Kármán's constant in the wall functions.")
            .orElse(0.4);
    private static final Key<Double> LOG_LAW_E = constant(
                    "log-law-e", 2, 50, "E in the wall functions' u⁺ = ln(E y⁺)/κ.")
            .orElse(9);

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

    private static final List<Key<?>> SHARED = List.of(
            C_MU,
            C1,
            C2,
            C3,
            SIGMA_K,
            SIGMA_EPSILON,
            CV1,
            CV1_RISE,
            CV2,
            ELEMENTS,
            ITERATION,
            RELAXATION,
            TOLERANCE,
            MAX_ITERATIONS);

    private GalerkinKeys() {}

    /** A flow's own keys, then those of the wall if it has one, then those of the models and the iteration. */
    static List<Key<?>> with(boolean wall, List<Key<?>> own) {
        List<Key<?>> ofWall = wall ? List.of(WALL_DISTANCE, WALL_Y_PLUS, KAPPA, LOG_LAW_E) : List.of();
        return Stream.of(own, ofWall, SHARED).flatMap(List::stream).toList();
    }

    /** The named model, or null for laminar flow. */
    static @Nullable Closure closure(Inputs inputs, String model) {
        if (model.equals(LAMINAR)) {
            return null;
        }
        if (model.equals(STANDARD)) {
            double cMu = inputs.get(C_MU);
            return new Closure(
                    strain -> cMu,
                    inputs.get(C1, 1.44),
                    inputs.get(C2, 1.92),
                    0,
                    inputs.get(SIGMA_K, 1.0),
                    inputs.get(SIGMA_EPSILON, 1.3));
        }
        return new Closure(
                new AlgebraicStress(inputs.get(CV1), inputs.get(CV1_RISE), inputs.get(CV2)),
                inputs.get(C1, 1.15),
                inputs.get(C2, 1.90),
                inputs.get(C3),
                inputs.get(SIGMA_K, 0.75),
                inputs.get(SIGMA_EPSILON, 1.05));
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
        return refined(inputs, ELEMENTS, inputs.get(ELEMENTS, usual), MOST_ELEMENTS);
    }

    /** A count times {@code refine}. */
    static int refined(Inputs inputs, Key<Integer> key, double count, int most) {
        long refined = Math.round(count * inputs.get(Keys.REFINE));
        if (refined < 2 || refined > most) {
            throw new BadKeyException(
                    inputs.has(Keys.REFINE) ? Keys.REFINE.name() : key.name(),
                    key.name() + " times refine comes to " + refined + ", and must be from 2 to " + most);
        }
        return (int) refined;
    }

    /** Rejects a case that sets {@code key} together with any of its alternatives. */
    static void exclusive(Inputs inputs, Key<?> key, Key<?>... alternatives) {
        Arrays.stream(alternatives)
                .filter(other -> inputs.has(key) && inputs.has(other))
                .findFirst()
                .ifPresent(other -> {
                    throw new BadKeyException(
                            other.name(), "give " + key.name() + " or " + other.name() + ", not both");
                });
    }

    private static Key<Double> constant(String name, double low, double high, String meaning) {
        return Key.number(name, "", Range.between(low, high), meaning).constant();
    }
}
