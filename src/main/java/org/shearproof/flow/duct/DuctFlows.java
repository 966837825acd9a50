package org.shearproof.flow.duct;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.shearproof.flow.ColumnDeclaration.value;

import java.util.List;
import org.apiguardian.api.API;
import org.shearproof.flow.Case;
import org.shearproof.flow.CommonColumns;
import org.shearproof.flow.Extent;
import org.shearproof.flow.TableDeclaration;

/** The tables of {@code channel} and {@code pipe}. */
@API(status = INTERNAL)
public final class DuctFlows {
    /** Where wall functions put the first point, in wall units, unless a case says otherwise. */
    public static final double FIRST_Y_PLUS = 50;

    public static final List<TableDeclaration> CHANNEL = tables(false);
    public static final List<TableDeclaration> PIPE = tables(true);

    private DuctFlows() {}

    private static List<TableDeclaration> tables(boolean round) {
        return List.of(
                TableDeclaration.along(
                        "profile",
                        new Extent.Interval(
                                "the wall, or the wall functions' first point, to the centre line",
                                given -> 0,
                                given -> radius(given, round),
                                given -> firstPoint(given, round)),
                        List.of(
                                CommonColumns.Y_FROM_WALL,
                                CommonColumns.U,
                                CommonColumns.K,
                                CommonColumns.EPSILON,
                                CommonColumns.UV,
                                CommonColumns.NUT_OVER_NU,
                                CommonColumns.OMEGA,
                                CommonColumns.Y_PLUS,
                                CommonColumns.U_PLUS,
                                CommonColumns.K_PLUS,
                                CommonColumns.OMEGA_PLUS)),
                TableDeclaration.summary(List.of(
                        value("u_centre", "centre-line velocity", "L/T", ""),
                        value("k_centre", "k on the centre line", "L²/T²", ""),
                        value("u_bulk", "bulk velocity", "L/T", "the flow rate over the area"),
                        value("u_tau", "friction velocity u_τ", "L/T", "√(τ_w / ρ)"),
                        value(
                                "re_tau",
                                "Reynolds number Re_τ",
                                "",
                                "on u_τ and the " + (round ? "radius" : "half-width")),
                        value(
                                "re_bulk",
                                "bulk Reynolds number",
                                "",
                                "on u_bulk and the " + (round ? "diameter" : "full width")),
                        value("cf", "skin friction Cf", "", "τ_w / (ρ u_bulk² / 2), on the bulk velocity"),
                        CommonColumns.ITERATIONS)));
    }

    private static double radius(Case given, boolean round) {
        if (given.find("re-tau").isPresent()) {
            return 1;
        }
        return round
                ? Extent.number(given, "diameter", Double.NaN) / 2
                : Extent.number(given, "half-width", Double.NaN);
    }

    private static double firstPoint(Case given, boolean round) {
        if (!CommonColumns.hasWallFunctions(given, true)) {
            return 0;
        }
        double stress = Math.abs(Extent.number(given, "pressure-gradient", Double.NaN))
                / Extent.number(given, "density", 1)
                * radius(given, round)
                / (round ? 2 : 1);
        double wallUnit =
                1 / Extent.number(given, "re-tau", Math.sqrt(stress) / Extent.number(given, "viscosity", Double.NaN));
        return Extent.number(given, "wall-distance", wallUnit * Extent.number(given, "wall-y-plus", FIRST_Y_PLUS));
    }
}
