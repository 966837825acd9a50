package org.shearproof.flow.jet;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.shearproof.flow.ColumnDeclaration.value;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.shearproof.flow.ColumnDeclaration;
import org.shearproof.flow.CommonColumns;
import org.shearproof.flow.Extent;
import org.shearproof.flow.TableDeclaration;

/** The tables of {@code plane-jet}, {@code round-jet} and {@code wall-jet}. */
@API(status = INTERNAL)
public final class JetFlows {
    public static final List<TableDeclaration> PLANE = tables("∫ u (u − ue) dy across both halves", "L³/T²", false);
    public static final List<TableDeclaration> ROUND = tables("2π ∫ u (u − ue) y dy", "L⁴/T²", false);
    public static final List<TableDeclaration> WALL = tables("∫ u (u − ue) dy from the wall", "L³/T²", true);

    private JetFlows() {}

    private static List<TableDeclaration> tables(String momentum, String momentumUnit, boolean onWall) {
        List<ColumnDeclaration> stations = new ArrayList<>(List.of(
                CommonColumns.X,
                CommonColumns.UE,
                value("u_max", "peak velocity", "L/T", ""),
                value("half_width", "half-width", "L", "the y, beyond the peak, at which u − ue is half of u_max − ue"),
                value("momentum", "excess momentum", momentumUnit, momentum)));
        List<ColumnDeclaration> profile = new ArrayList<>(List.of(
                onWall ? CommonColumns.Y_FROM_WALL : value("y", "y", "L", "from the axis"),
                CommonColumns.U,
                CommonColumns.K,
                CommonColumns.EPSILON,
                CommonColumns.UV,
                CommonColumns.NUT_OVER_NU,
                CommonColumns.OMEGA,
                value("y_over_half_width", "y / half-width", "", ""),
                value("u_excess_ratio", "excess velocity ratio", "", "(u − ue) / (u_max − ue)"),
                value("uv_over_u0sq", "Reynolds stress u′v′/u₀²", "", "uv / (u_max − ue)²")));
        if (onWall) {
            stations.addAll(List.of(
                    value("cf", "skin friction Cf", "", "τ_w / (ρ u_max² / 2), on the peak velocity"),
                    value("y_max", "height of the peak", "L", ""),
                    value("re_max", "Reynolds number of the peak", "", "u_max y_max / ν")));
            profile.addAll(List.of(
                    CommonColumns.Y_PLUS, CommonColumns.U_PLUS, CommonColumns.K_PLUS, CommonColumns.OMEGA_PLUS));
        }
        stations.add(value("x_over_slot", "x / slot", "", "only if the case gives slot"));
        stations.add(value("u_max_over_jet", "u_max / jet-velocity", "", "only if the case gives jet-velocity"));
        return List.of(
                TableDeclaration.along(
                        "stations",
                        new Extent.March(
                                "the stations listed, or else start-x to length",
                                given -> Extent.number(given, "start-x", 0),
                                given -> Extent.number(given, "length", Double.NaN),
                                Extent.MARGIN),
                        stations),
                TableDeclaration.along(
                        "profile",
                        new Extent.ToStream(
                                (onWall ? "the wall, or the wall functions' first point," : "the axis")
                                        + " to the surrounding stream",
                                "u_excess_ratio",
                                0,
                                given -> !onWall || !CommonColumns.hasWallFunctions(given, true)),
                        profile),
                TableDeclaration.summary(List.of(
                        value(
                                "spreading_rate",
                                "spreading rate",
                                "",
                                "d half_width / dx, over the last third of the march"),
                        CommonColumns.STEPS,
                        CommonColumns.ITERATIONS)));
    }
}
