package org.shearproof.solver.galerkin;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shearproof.flow.BadKeyException;
import org.shearproof.flow.Curve;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.TableSource;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;

/** Reads the profiles that a case gives a march to start from. */
final class StartTables {
    /** A table may end this far from the edge velocity, as a part of its largest difference from it. */
    private static final double LOOSEST_END = 0.05;

    /** The value of {@code start-profile}: a table, or else a formula for u. */
    record Given(@Nullable Table table, Curve u) {}

    static final Key<Given> START_PROFILE = new Key<>(
            "start-profile",
            "",
            "The profile at start-x. A table may give u_over_ue in place of u, and may add k, and epsilon or uv.",
            "a formula of y, or a table (y, u)",
            Key.Role.PROBLEM,
            null,
            StartTables::parse);

    private StartTables() {}

    private static Given parse(String text, TableSource tables) {
        Optional<Table> table = tables.find(text);
        return table.isPresent()
                ? new Given(table.get(), curve(table.get(), "y", isRelative(table.get()) ? "u_over_ue" : "u"))
                : new Given(null, Curve.parse(text, "y", "u", tables));
    }

    private static boolean isRelative(Table table) {
        return !table.has("u") && table.has("u_over_ue");
    }

    /** The case's {@code start-profile}, with whatever turbulence it gives. */
    static Start read(Inputs inputs, Layer layer, double edgeVelocity) {
        Given given = inputs.get(START_PROFILE);
        Table table = given.table();
        if (table == null) {
            return Start.of(given.u()::value);
        }
        try {
            double scale = isRelative(table) ? edgeVelocity : 1;
            double[] y = table.finiteValues("y");
            double low = Arrays.stream(y)
                    .filter(at -> at > 0 || layer.wall() == null)
                    .min()
                    .orElseThrow();
            double high = Arrays.stream(y).max().orElseThrow();
            if (Arrays.stream(y).anyMatch(at -> at < 0)) {
                throw new BadInputException(table.origin() + " has a negative y: give one side of the flow only");
            }
            DoubleUnaryOperator inside = at -> scale * given.u().value(at);
            requireEdge(table, Arrays.stream(y).map(inside).toArray(), inside.applyAsDouble(high), edgeVelocity, layer);
            DoubleUnaryOperator held = extended(inside, low, high, edgeVelocity);
            DoubleUnaryOperator u = layer.wall() == null
                    ? held
                    : at -> held.applyAsDouble(at) * Math.pow(Math.min(1, at / low), 1.0 / 7);
            if (layer.closure() == null) {
                return Start.of(u);
            }
            DoubleUnaryOperator k = table.has("k") ? positive(table, "y", "k") : null;
            DoubleUnaryOperator epsilon = table.has("epsilon") ? positive(table, "y", "epsilon") : null;
            if (k == null && epsilon != null) {
                throw new BadInputException(table.origin() + " gives epsilon without k");
            }
            DoubleUnaryOperator uv = table.has("uv") ? extended(curve(table, "y", "uv")::value, low, high, 0) : null;
            return new Start(u, k, epsilon, uv);
        } catch (BadInputException e) {
            throw new BadKeyException(START_PROFILE.name(), "start-profile: " + e.getMessage());
        }
    }

    /** A column that may not be negative, held below the table and dying away above it. */
    static DoubleUnaryOperator positive(Table table, String variable, String column) {
        double[] values = table.finiteValues(column);
        for (int row = 0; row < values.length; row++) {
            if (values[row] < 0) {
                throw new BadInputException(table.place(row) + ": " + column + " is negative");
            }
        }
        if (Section.largest(values) == 0) {
            throw new BadInputException(table.origin() + ": " + column + " is zero throughout. Leave it out.");
        }
        Curve curve = curve(table, variable, column);
        var range = Arrays.stream(table.values(variable)).summaryStatistics();
        return extended(at -> Math.max(0, curve.value(at)), range.getMin(), range.getMax(), 0);
    }

    private static void requireEdge(Table table, double[] u, double last, double edgeVelocity, Layer layer) {
        double difference = Math.max(Section.largest(u) - edgeVelocity, layer.wall() == null ? 0 : edgeVelocity);
        if (Math.abs(last - edgeVelocity) > LOOSEST_END * difference) {
            throw new BadInputException(table.origin() + " ends at u = " + Numbers.brief(last)
                    + ", and must reach the edge velocity, " + Numbers.brief(edgeVelocity));
        }
    }

    private static DoubleUnaryOperator extended(DoubleUnaryOperator inside, double low, double high, double far) {
        double gap = inside.applyAsDouble(high) - far;
        return y -> y <= high ? inside.applyAsDouble(Math.max(y, low)) : far + gap * Math.exp(20 * (1 - y / high));
    }

    private static Curve curve(Table table, String variable, String column) {
        return Curve.parse("table", variable, column, name -> Optional.of(table));
    }
}
