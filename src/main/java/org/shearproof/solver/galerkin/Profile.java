package org.shearproof.solver.galerkin;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shearproof.table.Column;
import org.shearproof.table.Table;

/** The profile table of a section. */
final class Profile {
    private Profile() {}

    /** The columns {@code y u k epsilon uv}. */
    static Table of(Section section, @Nullable Closure closure) {
        double[] uv = new double[section.u.length];
        int last = uv.length - 1;
        // The shear vanishes on an axis, which is at y = 0, and at the outer end.
        for (int j = section.mesh.y[0] == 0 ? 1 : 0; closure != null && j < last; j++) {
            double shear = section.mesh.gradient(section.u, j);
            uv[j] = -closure.eddyViscosity(section.k[j], section.epsilon[j], shear) * shear;
        }
        return Table.of(
                Column.of("y", section.mesh.y),
                Column.of("u", section.u),
                Column.of("k", section.k),
                Column.of("epsilon", section.epsilon),
                Column.of("uv", uv));
    }

    static Table inWallUnits(Table profile, double uTau, double viscosity) {
        Table scaled = derive(profile, "y_plus", "y", y -> y * uTau / viscosity);
        return derive(scaled, "u_plus", "u", u -> u / uTau);
    }

    /** The table with one more column, a function of another. */
    static Table derive(Table table, String name, String from, DoubleUnaryOperator function) {
        return table.with(
                Column.of(name, Arrays.stream(table.values(from)).map(function).toArray()));
    }
}
