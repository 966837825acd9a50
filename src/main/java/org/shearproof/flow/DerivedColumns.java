package org.shearproof.flow;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apiguardian.api.API;
import org.shearproof.table.Column;
import org.shearproof.table.Table;

/** Adds to a table the columns that follow from its others. */
@API(status = INTERNAL)
public final class DerivedColumns {
    private DerivedColumns() {}

    /** A profile with y and u in wall units, and k and ω too if it has ω. */
    public static Table inWallUnits(Table profile, double uTau, double viscosity) {
        Table scaled = derive(profile, "y_plus", "y", y -> y * uTau / viscosity);
        scaled = derive(scaled, "u_plus", "u", u -> u / uTau);
        if (!profile.has("omega")) {
            return scaled;
        }
        scaled = derive(scaled, "k_plus", "k", k -> k / (uTau * uTau));
        return derive(scaled, "omega_plus", "omega", omega -> omega * viscosity / (uTau * uTau));
    }

    /** The table with one more column, a function of another. */
    public static Table derive(Table table, String name, String from, DoubleUnaryOperator function) {
        return table.with(
                Column.of(name, Arrays.stream(table.values(from)).map(function).toArray()));
    }
}
