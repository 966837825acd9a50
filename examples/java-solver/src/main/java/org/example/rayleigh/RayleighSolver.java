package org.example.rayleigh;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.Keys;
import org.shearproof.flow.Range;
import org.shearproof.flow.Solution;
import org.shearproof.flow.Solver;
import org.shearproof.table.Column;
import org.shearproof.table.Table;

/** A wall that starts suddenly at unit speed: ∂u/∂t = ν ∂²u/∂y², by explicit central differences. */
@NullMarked
public final class RayleighSolver implements Solver {
    private static final Key<Double> VISCOSITY =
            Key.number("viscosity", "L²/T", Range.POSITIVE, "The kinematic viscosity.");
    private static final Key<Double> TIME = Key.number("time", "T", Range.POSITIVE, "The time since the start.");

    @Override
    public String flow() {
        return "rayleigh";
    }

    @Override
    public String method() {
        return "explicit";
    }

    @Override
    public String description() {
        return "A suddenly started wall, by explicit differences.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(VISCOSITY, TIME);
    }

    @Override
    public List<Output> outputs() {
        return List.of(new Output("profile", "y u"), new Output("summary", "thickness"));
    }

    @Override
    public Task prepare(Inputs inputs) {
        double depth = 10 * Math.sqrt(inputs.get(VISCOSITY) * inputs.get(TIME));
        int cells = 10 * (int) Math.ceil(5 * inputs.get(Keys.REFINE));
        return progress -> solve(depth, cells);
    }

    private static Solution solve(double depth, int cells) {
        double[] u = new double[cells + 1];
        u[0] = 1;
        // Each step has ν Δt / Δy² = 1/4, and ν t is a hundredth of the depth squared.
        for (int step = 0; step < cells * cells / 25; step++) {
            double[] old = u.clone();
            for (int j = 1; j < cells; j++) {
                u[j] += (old[j - 1] - 2 * old[j] + old[j + 1]) / 4;
            }
        }
        double[] y = new double[cells + 1];
        Arrays.setAll(y, j -> depth * j / cells);
        return Solution.builder()
                .table("profile", Table.of(Column.of("y", y), Column.of("u", u)))
                .summary("thickness", (Arrays.stream(u).sum() - 0.5) * depth / cells)
                .build();
    }
}
