package org.shearproof.solver.galerkin;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.shearproof.solver.galerkin.StartTables.START_PROFILE;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.apiguardian.api.API;
import org.shearproof.flow.BadKeyException;
import org.shearproof.flow.Curve;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.RefusalException;
import org.shearproof.flow.Solver;
import org.shearproof.flow.TableDeclaration;
import org.shearproof.flow.layer.LayerFlows;
import org.shearproof.solver.layer.LayerKeys;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;

/** The {@code boundary-layer} flow, for a layer that is turbulent from its start (Kim and Chen 1988, §5.3). */
@API(status = INTERNAL)
public final class PlateSolver implements Solver {
    private static final int USUAL_ELEMENTS = 40;
    private static final String STATIONS = "x re_x ue cf delta_star theta shape_factor re_theta";

    private static final Key<Table> START_K =
            Key.table("start-k", "k at start-x, scaled from another layer: a table with y_over_delta99 and k_plus.");

    @Override
    public String flow() {
        return LayerKeys.FLOW;
    }

    @Override
    public String method() {
        return GalerkinKeys.METHOD;
    }

    @Override
    public String description() {
        return "A fully turbulent layer with a two-equation model and wall functions, by quadratic Galerkin elements"
                + " (Kim and Chen).";
    }

    @Override
    public int rank() {
        return 50;
    }

    @Override
    public List<Key<?>> keys() {
        return Route.keys(
                true,
                List.of(
                        LayerKeys.EDGE_VELOCITY,
                        LayerKeys.VISCOSITY,
                        LayerKeys.LENGTH,
                        LayerKeys.START_X,
                        LayerKeys.START_THETA,
                        GalerkinKeys.WALL_MODEL,
                        START_K));
    }

    @Override
    public List<TableDeclaration> tables() {
        return LayerFlows.BOUNDARY_LAYER;
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                new Output("stations", STATIONS),
                new Output("profile", "y u k epsilon uv u_over_ue y_plus u_plus"),
                new Output("summary", "separation_x steps iterations"));
    }

    @Override
    public Task prepare(Inputs inputs) {
        if (!inputs.has(LayerKeys.START_THETA) && !inputs.has(START_PROFILE)) {
            throw new RefusalException(
                    "its wall functions need a layer that is turbulent from the start: give start-x, with start-theta"
                            + " or start-profile");
        }
        GalerkinKeys.exclusive(inputs, START_PROFILE, LayerKeys.START_THETA);
        double from = inputs.get(LayerKeys.START_X);
        double to = inputs.get(LayerKeys.LENGTH);
        double viscosity = inputs.get(LayerKeys.VISCOSITY);
        Curve edge = inputs.get(LayerKeys.EDGE_VELOCITY);
        Route.check(LayerKeys.EDGE_VELOCITY, edge, from, to, false);
        Layer layer = Route.layer(inputs, Mesh.Metric.PLANE, viscosity, edge, true, USUAL_ELEMENTS);
        WallLaw law = Objects.requireNonNull(layer.wall()).law();
        double ue = edge.value(from);
        Start start = inputs.has(START_PROFILE)
                ? StartTables.read(inputs, layer, ue)
                : Start.of(wakeProfile(law, viscosity, ue, inputs.get(LayerKeys.START_THETA)));
        if (inputs.has(START_K)) {
            start = withScaledK(start, inputs.get(START_K), law, ue);
        }
        March.Report report = new March.Report(STATIONS, section -> row(section, law, viscosity), layer::extent);
        return new Route(inputs, layer, start, from, to, false).task(report, (march, stations, solution) -> {
            Section at = march.profile();
            Table profile = Profile.derive(Profile.of(at, layer.closure()), "u_over_ue", "u", u -> u / at.edgeVelocity);
            solution.table("stations", stations)
                    .table("profile", Profile.inWallUnits(profile, at.frictionVelocity(law), viscosity));
            if (march.separated()) {
                solution.summary("separation_x", march.end())
                        .note("the march stops at x = " + Numbers.brief(march.end()) + ", where cf falls below 2e-4: "
                                + "wall functions give only a rough place of separation");
            }
        });
    }

    private static DoubleUnaryOperator wakeProfile(WallLaw law, double viscosity, double ue, double theta) {
        double reTheta = ue * theta / viscosity;
        if (reTheta < WakeProfile.LEAST_RE_THETA || reTheta > WakeProfile.MOST_RE_THETA) {
            throw new RefusalException("start-theta gives Re_theta = " + Numbers.brief(reTheta)
                    + ", and its wall functions need 300 to 1e7");
        }
        return WakeProfile.of(law, viscosity, ue, theta);
    }

    private static Start withScaledK(Start start, Table table, WallLaw law, double ue) {
        if (start.k() != null) {
            throw new BadKeyException(START_K.name(), "start-profile has a k of its own, so start-k would be ignored");
        }
        double delta = start.reach(ue, false, 0.01);
        double uTau = law.frictionVelocity(start.u().applyAsDouble(0.1 * delta), 0.1 * delta);
        try {
            DoubleUnaryOperator kPlus = StartTables.positive(table, "y_over_delta99", "k_plus");
            return new Start(start.u(), y -> uTau * uTau * kPlus.applyAsDouble(y / delta), null, start.uv());
        } catch (BadInputException e) {
            throw new BadKeyException(START_K.name(), "start-k: " + e.getMessage());
        }
    }

    private static double[] row(Section section, WallLaw law, double viscosity) {
        double ue = section.edgeVelocity;
        double wallFlow = section.wallFlow(law) / ue;
        double deltaStar = section.mesh.y[0] - wallFlow + section.mesh.integral(section.u, u -> 1 - u / ue);
        double theta = wallFlow
                - section.wallMomentum(law) / (ue * ue)
                + section.mesh.integral(section.u, u -> u / ue * (1 - u / ue));
        double uTau = section.frictionVelocity(law);
        double cf = 2 * uTau * uTau / (ue * ue);
        return new double[] {
            section.x, ue * section.x / viscosity, ue, cf, deltaStar, theta, deltaStar / theta, ue * theta / viscosity
        };
    }
}
