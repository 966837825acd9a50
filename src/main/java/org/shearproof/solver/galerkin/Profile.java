package org.shearproof.solver.galerkin;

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
}
