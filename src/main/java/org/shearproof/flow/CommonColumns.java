package org.shearproof.flow;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.shearproof.flow.ColumnDeclaration.count;
import static org.shearproof.flow.ColumnDeclaration.value;

import java.util.List;
import org.apiguardian.api.API;
import org.shearproof.table.Names;

/** The columns that mean the same in every flow that has them. */
@API(status = INTERNAL)
public final class CommonColumns {
    public static final ColumnDeclaration X = value("x", "x", "L", "downstream");
    public static final ColumnDeclaration Y_FROM_WALL = value("y", "y", "L", "from the wall");
    public static final ColumnDeclaration U = value("u", "velocity u", "L/T", "");
    public static final ColumnDeclaration UE = value("ue", "edge velocity uₑ", "L/T", "");
    public static final ColumnDeclaration K = value("k", "turbulent kinetic energy k", "L²/T²", "");
    public static final ColumnDeclaration EPSILON = value("epsilon", "dissipation ε", "L²/T³", "");
    public static final ColumnDeclaration UV = value("uv", "Reynolds stress u′v′", "L²/T²", "−ν_t ∂u/∂y");
    public static final ColumnDeclaration Y_PLUS = value("y_plus", "wall distance y⁺", "wall units", "y u_τ / ν");
    public static final ColumnDeclaration U_PLUS = value("u_plus", "velocity u⁺", "wall units", "u / u_τ");
    public static final ColumnDeclaration NUT_OVER_NU = value("nut_over_nu", "eddy viscosity ν_t/ν", "", "");
    public static final ColumnDeclaration OMEGA = value(
            "omega", "specific dissipation ω", "1/T", "ε / (β* k); infinite on a wall, where a finite value stands in");
    public static final ColumnDeclaration K_PLUS =
            value("k_plus", "turbulent kinetic energy k⁺", "wall units", "k / u_τ²");
    public static final ColumnDeclaration OMEGA_PLUS =
            value("omega_plus", "specific dissipation ω⁺", "wall units", "ω ν / u_τ²");
    public static final ColumnDeclaration SHAPE_FACTOR = value("shape_factor", "shape factor H", "", "δ* / θ");
    public static final ColumnDeclaration STEPS = count("steps", "steps of the march");
    public static final ColumnDeclaration ITERATIONS = count("iterations", "iterations");

    private CommonColumns() {}

    /** Whether a case's model bridges the wall with wall functions. The default model may or may not. */
    public static boolean hasWallFunctions(Case given, boolean byDefault) {
        return given.find(Model.KEY)
                .map(model -> !Names.matching(model, List.of("algebraic-stress", "k-epsilon"))
                        .isEmpty())
                .orElse(byDefault);
    }
}
