package org.shearproof.solver.galerkin;

import static org.shearproof.solver.galerkin.GalerkinKeys.WALL_DISTANCE;
import static org.shearproof.solver.galerkin.GalerkinKeys.WALL_Y_PLUS;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.shearproof.flow.BadKeyException;
import org.shearproof.flow.Curve;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.Keys;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Range;
import org.shearproof.flow.Solution;
import org.shearproof.flow.Solver;
import org.shearproof.table.Column;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;

/** A checked march: its first section, its steps, and where it is reported. Jets and boundary layers share it. */
final class Route {
    private static final int MOST_STEPS = 200_000;
    private static final int SAMPLES = 2000;

    /** Steps for each e-fold growth of the distance marched. */
    private static final double STEP_DENSITY = 30;

    private static final Key<Integer> STEPS = Key.integer(
                    "steps", 4, MOST_STEPS, "Steps downstream. By default, 30 for each e-fold growth of the distance.")
            .numerical();
    private static final Key<Double> AMBIENT = Key.number(
                    "ambient-turbulence",
                    "",
                    Range.between(1e-5, 0.01),
                    "Turbulence intensity outside the layer, on the layer's velocity difference.")
            .orElse(0.001);

    private final Layer layer;
    private final Section first;
    private final double origin;
    private final double[] positions;
    private final Iteration.Settings settings;
    private final Optional<double[]> stations;
    private final double profileAt;
    private final boolean profileIsAsked;

    /** A flow's own keys, then those of every march. */
    static List<Key<?>> keys(boolean wall, List<Key<?>> own) {
        List<Key<?>> shared = List.of(StartTables.START_PROFILE, AMBIENT, Keys.STATIONS, Keys.PROFILE_AT, STEPS);
        return GalerkinKeys.with(
                wall, Stream.of(own, shared).flatMap(List::stream).toList());
    }

    static Layer layer(
            Inputs inputs,
            Mesh.Metric metric,
            double viscosity,
            Curve edgeVelocity,
            boolean onWall,
            int usualElements) {
        Closure closure =
                GalerkinKeys.closure(inputs, inputs.get(onWall ? GalerkinKeys.WALL_MODEL : GalerkinKeys.MODEL));
        Layer.Wall wall = null;
        if (onWall) {
            GalerkinKeys.exclusive(inputs, WALL_DISTANCE, WALL_Y_PLUS);
            wall = new Layer.Wall(
                    GalerkinKeys.wallLaw(inputs, viscosity, true),
                    inputs.get(WALL_DISTANCE, Double.NaN),
                    inputs.get(WALL_Y_PLUS, Double.NaN));
        }
        double ambient = closure == null ? 0 : inputs.get(AMBIENT);
        // A laminar jet's mesh must reach much further out, and each element costs far less.
        int elements = GalerkinKeys.elements(inputs, closure == null ? 3 * usualElements : usualElements);
        return new Layer(metric, viscosity, edgeVelocity, closure, wall, ambient, elements);
    }

    /** Checks that the march has a length, and that the edge velocity is usable along it. */
    static void check(Key<Curve> key, Curve edgeVelocity, double from, double to, boolean mayRest) {
        if (to <= from) {
            throw new BadKeyException(
                    "length", "length, " + Numbers.brief(to) + ", must lie beyond start-x, " + Numbers.brief(from));
        }
        edgeVelocity.requireCovers(key, from, to);
        for (int i = 0; i <= SAMPLES; i++) {
            double x = Mesh.uniform(from, to).applyAsDouble((double) i / SAMPLES);
            double value = edgeVelocity.value(x);
            if (!Double.isFinite(value) || value < 0 || (value == 0 && !mayRest)) {
                throw new BadKeyException(
                        key.name(),
                        key.name() + " is " + Numbers.brief(value) + " at x = " + Numbers.brief(x) + ", and must be "
                                + (mayRest ? "zero or more" : "positive"));
            }
        }
    }

    Route(Inputs inputs, Layer layer, Start start, double from, double to, boolean jet) {
        this.layer = layer;
        first = start.section(layer, from, jet);
        double width = start.shearWidth(first.edgeVelocity, jet);
        // The distance in which the starting shear layer changes appreciably.
        double scale = layer.closure() == null
                ? 0.1 * Section.largest(first.u) * width * width / layer.viscosity()
                : 5 * width;
        origin = from - scale;
        positions = positions(inputs, from, to, scale);
        // What each step leaves unconverged adds up along the march.
        double tolerance = GalerkinKeys.USUAL_TOLERANCE * Math.min(1, 300.0 / (positions.length - 1));
        settings = GalerkinKeys.iteration(inputs, 100, tolerance);
        stations = Keys.stations(inputs, from, to);
        profileIsAsked = inputs.has(Keys.PROFILE_AT);
        profileAt = Keys.profileAt(inputs, from, to)
                .orElse(stations.map(at -> at[at.length - 1]).orElse(to));
    }

    /** Equal steps in the logarithm of the distance, shortened where the edge velocity changes. */
    private double[] positions(Inputs inputs, double from, double to, double scale) {
        double span = Math.log1p((to - from) / scale);
        double floor = 0.1 * Section.largest(first.u);
        double[] s = new double[SAMPLES + 1];
        double[] effort = new double[SAMPLES + 1];
        double before = first.edgeVelocity + floor;
        for (int i = 1; i <= SAMPLES; i++) {
            s[i] = span * i / SAMPLES;
            double speed = layer.edgeVelocityAt(Math.min(to, from + scale * Math.expm1(s[i]))) + floor;
            effort[i] = effort[i - 1] + Math.hypot(span / SAMPLES, 5 * Math.log(speed / before));
            before = speed;
        }
        double usual = Math.max(40, STEP_DENSITY * effort[SAMPLES]);
        int steps = GalerkinKeys.refined(inputs, STEPS, inputs.get(STEPS, (int) usual), MOST_STEPS);
        var inverse = new LinearInterpolator().interpolate(effort, s);
        double[] x = new double[steps + 1];
        Arrays.setAll(x, i -> i == steps ? to : from + scale * Math.expm1(inverse.value(effort[SAMPLES] * i / steps)));
        return x;
    }

    /** What a flow adds to a finished march. */
    interface Finish {
        void add(March march, Table stations, Solution.Builder solution);
    }

    Solver.Task task(March.Report report, Finish finish) {
        return new Solver.Task() {
            @Override
            public Solution solve(Solver.Progress progress) {
                March march = new March(layer, new Step(layer, settings, origin), first, report, profileAt);
                march.run(positions, progress);
                Table all = march.stations();
                Solution.Builder solution = Solution.builder();
                if (profileIsAsked && profileAt > march.end()) {
                    throw new NoSolutionException(
                            "the layer separates at x = " + Numbers.brief(march.end()) + ", before profile-at");
                }
                Table reached = stations.map(at ->
                                Arrays.stream(at).filter(x -> x <= march.end()).toArray())
                        .map(at -> interpolate(all, at))
                        .orElse(all);
                finish.add(march, reached, solution);
                march.notes().forEach(solution::note);
                return solution.summary("steps", all.rowCount() - 1)
                        .summary("iterations", march.passes())
                        .build();
            }

            @Override
            public double cost() {
                return 2e-5 * positions.length * layer.elements();
            }
        };
    }

    /** A march's rows at other positions, by cubics. Asking for stations therefore leaves the steps as they were. */
    static Table interpolate(Table rows, double... at) {
        double[] x = rows.values("x");
        return Table.of(rows.columns().stream()
                .map(column -> {
                    double[] values = column.toArray();
                    double[] wanted =
                            Arrays.stream(at).map(to -> cubic(x, values, to)).toArray();
                    return Column.of(column.name(), column.name().equals("x") ? at : wanted);
                })
                .toList());
    }

    private static double cubic(double[] x, double[] y, double at) {
        int found = Arrays.binarySearch(x, at);
        if (found >= 0) {
            return y[found];
        }
        int from = Math.max(0, Math.min(x.length - 4, -found - 3));
        int to = Math.min(x.length, from + 4);
        return PolynomialFunctionLagrangeForm.evaluate(
                Arrays.copyOfRange(x, from, to), Arrays.copyOfRange(y, from, to), at);
    }
}
