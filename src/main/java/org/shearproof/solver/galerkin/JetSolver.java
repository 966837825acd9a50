package org.shearproof.solver.galerkin;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.shearproof.solver.galerkin.GalerkinKeys.VISCOSITY;
import static org.shearproof.solver.galerkin.StartTables.START_PROFILE;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apiguardian.api.API;
import org.shearproof.flow.BadKeyException;
import org.shearproof.flow.Curve;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Range;
import org.shearproof.flow.Solver;
import org.shearproof.flow.TableDeclaration;
import org.shearproof.flow.jet.JetFlows;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;

/** The {@code plane-jet}, {@code round-jet} and {@code wall-jet} flows (Kim and Chen 1988, §5.4 to 5.6). */
@API(status = INTERNAL)
public abstract class JetSolver implements Solver {
    /** The thickness of the nozzle's shear layers, as a part of the distance from the axis or wall to its lip. */
    private static final double LIP = 0.15;

    private static final Key<Double> SLOT = Key.number(
            "slot", "L", Range.POSITIVE, "The nozzle's full width or diameter. With start-profile it only scales x.");
    private static final Key<Double> JET_VELOCITY = Key.number(
            "jet-velocity", "L/T", Range.POSITIVE, "Speed at the nozzle. With start-profile it only scales u_max.");
    private static final Key<Curve> EDGE_VELOCITY = Key.curve(
                    "edge-velocity", "L/T", "x", "ue", "Speed of the surrounding stream; 0 is still air.")
            .orElse(0);
    private static final Key<Double> LENGTH = Key.number("length", "L", Range.POSITIVE, "The last position.");
    private static final Key<Double> START_X = Key.number(
                    "start-x", "L", Range.ANY, "The position of start-profile, or else of the nozzle.")
            .orElse(0);

    private final String flow;
    private final Mesh.Metric metric;
    private final boolean onWall;

    private JetSolver(String flow, Mesh.Metric metric, boolean onWall) {
        this.flow = flow;
        this.metric = metric;
        this.onWall = onWall;
    }

    /** From a slot. */
    @API(status = INTERNAL)
    public static final class Plane extends JetSolver {
        public Plane() {
            super("plane-jet", Mesh.Metric.PLANE, false);
        }
    }

    /** From a round nozzle. */
    @API(status = INTERNAL)
    public static final class Round extends JetSolver {
        public Round() {
            super("round-jet", Mesh.Metric.ROUND, false);
        }
    }

    /** From a slot along a wall. */
    @API(status = INTERNAL)
    public static final class Wall extends JetSolver {
        public Wall() {
            super("wall-jet", Mesh.Metric.PLANE, true);
        }
    }

    @Override
    public String flow() {
        return flow;
    }

    @Override
    public String method() {
        return GalerkinKeys.METHOD;
    }

    @Override
    public String description() {
        return "A " + flow.replace('-', ' ')
                + " in still air or a stream, marched with quadratic Galerkin elements (Kim and Chen).";
    }

    @Override
    public List<Key<?>> keys() {
        Key<String> model = onWall ? GalerkinKeys.WALL_MODEL : GalerkinKeys.MODEL;
        return Route.keys(onWall, List.of(SLOT, JET_VELOCITY, EDGE_VELOCITY, VISCOSITY, LENGTH, model, START_X));
    }

    @Override
    public List<TableDeclaration> tables() {
        return onWall ? JetFlows.WALL : metric.equals(Mesh.Metric.ROUND) ? JetFlows.ROUND : JetFlows.PLANE;
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                new Output("stations", stationColumns()),
                new Output(
                        "profile",
                        "y u k epsilon uv y_over_half_width u_excess_ratio uv_over_u0sq"
                                + (onWall ? " y_plus u_plus" : "")),
                new Output("summary", "spreading_rate steps iterations"));
    }

    private String stationColumns() {
        return "x ue u_max half_width momentum" + (onWall ? " cf y_max re_max" : "");
    }

    @Override
    public Task prepare(Inputs inputs) {
        double from = inputs.get(START_X);
        double to = inputs.get(LENGTH);
        Curve edge = inputs.get(EDGE_VELOCITY);
        Route.check(EDGE_VELOCITY, edge, from, to, true);
        Layer layer = Route.layer(inputs, metric, inputs.get(VISCOSITY), edge, onWall, onWall ? 64 : 48);
        Start start = inputs.has(START_PROFILE)
                ? StartTables.read(inputs, layer, edge.value(from))
                : Start.of(nozzle(inputs.get(SLOT), inputs.get(JET_VELOCITY), edge.value(from)));
        Optional<Double> slot = inputs.find(SLOT);
        Optional<Double> speed = inputs.find(JET_VELOCITY);
        March.Report report = new March.Report(stationColumns(), section -> row(layer, section), JetSolver::halfWidth);
        return new Route(inputs, layer, start, from, to, true).task(report, (march, stations, solution) -> {
            if (march.separated()) {
                throw new NoSolutionException(
                        "the jet separates at x = " + Numbers.brief(march.end()) + ": shorten length");
            }
            Table scaled = stations;
            if (slot.isPresent()) {
                scaled = Profile.derive(scaled, "x_over_slot", "x", x -> x / slot.get());
            }
            if (speed.isPresent()) {
                scaled = Profile.derive(scaled, "u_max_over_jet", "u_max", u -> u / speed.get());
            }
            double third = (to - from) / 3;
            double[] widths =
                    Route.interpolate(march.stations(), to - third, to).values("half_width");
            solution.table("stations", scaled)
                    .table("profile", profile(layer, march.profile()))
                    .summary("spreading_rate", (widths[1] - widths[0]) / third);
        });
    }

    /** A top hat with rounded shoulders, just wide enough to carry the nozzle's excess momentum. */
    private DoubleUnaryOperator nozzle(double slot, double speed, double edgeVelocity) {
        if (speed <= edgeVelocity) {
            throw new BadKeyException(
                    JET_VELOCITY.name(),
                    "jet-velocity, " + Numbers.brief(speed) + ", must exceed the edge velocity, "
                            + Numbers.brief(edgeVelocity));
        }
        double lip = onWall ? slot : slot / 2;
        double thickness = LIP * lip;
        DoubleFunction<DoubleUnaryOperator> hat = width -> y -> edgeVelocity
                + (speed - edgeVelocity)
                        / 2
                        * (Math.tanh((width - y) / thickness) + Math.tanh((width + y) / thickness));
        Mesh fine = new Mesh(100, metric, Mesh.uniform(0, 4 * lip));
        double wanted = speed * (speed - edgeVelocity) * lip * metric.at(lip / 2);
        double part = new BrentSolver(1e-13)
                .solve(
                        100,
                        p -> fine.integral(fine.y, hat.apply(p * lip).andThen(u -> u * (u - edgeVelocity))) / wanted
                                - 1,
                        0.5,
                        1.5);
        DoubleUnaryOperator free = hat.apply(part * lip);
        return onWall ? y -> free.applyAsDouble(y) * Math.pow(Math.tanh(y / thickness), 1.0 / 7) : free;
    }

    private double[] row(Layer layer, Section section) {
        double ue = section.edgeVelocity;
        double uMax = peak(section);
        double momentum = section.mesh.integral(section.u, u -> u * (u - ue));
        Layer.Wall wall = layer.wall();
        if (wall == null) {
            double around = metric.equals(Mesh.Metric.ROUND) ? 2 * Math.PI : 2;
            return new double[] {section.x, ue, uMax, halfWidth(section), around * momentum};
        }
        momentum += section.wallMomentum(wall.law()) - ue * section.wallFlow(wall.law());
        double uTau = section.frictionVelocity(wall.law());
        double yMax = section.mesh.summit(section.u);
        double cf = 2 * uTau * uTau / (uMax * uMax);
        return new double[] {
            section.x, ue, uMax, halfWidth(section), momentum, cf, yMax, uMax * yMax / layer.viscosity()
        };
    }

    /** The speed on the axis of a free jet, or the largest above a wall. */
    private static double peak(Section section) {
        boolean onAxis = section.mesh.y[0] == 0 && section.u[0] >= Section.largest(section.u);
        return onAxis ? section.u[0] : section.mesh.peak(section.u);
    }

    private static double halfWidth(Section section) {
        double excess = peak(section) - section.edgeVelocity;
        if (!(excess > 1e-4 * section.edgeVelocity)) {
            throw new NoSolutionException("by x = " + Numbers.brief(section.x)
                    + " the jet is no faster than the stream, and has no half-width: shorten length");
        }
        return section.mesh.lastFall(section.u, section.edgeVelocity + excess / 2);
    }

    private static Table profile(Layer layer, Section section) {
        double excess = peak(section) - section.edgeVelocity;
        double halfWidth = halfWidth(section);
        Table table = Profile.of(section, layer.closure());
        table = Profile.derive(table, "y_over_half_width", "y", y -> y / halfWidth);
        table = Profile.derive(table, "u_excess_ratio", "u", u -> (u - section.edgeVelocity) / excess);
        table = Profile.derive(table, "uv_over_u0sq", "uv", uv -> uv / (excess * excess));
        Layer.Wall wall = layer.wall();
        return wall == null
                ? table
                : Profile.inWallUnits(table, section.frictionVelocity(wall.law()), layer.viscosity());
    }
}
