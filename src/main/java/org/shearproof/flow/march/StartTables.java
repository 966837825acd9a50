package org.shearproof.flow.march;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apiguardian.api.API;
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
@API(status = INTERNAL)
public final class StartTables {
    /** A table may end this far from the edge velocity, as a part of its largest difference from it. */
    private static final double LOOSEST_END = 0.05;

    /** The value of {@code start-profile}: a table, or else a formula for u. */
    @API(status = INTERNAL)
    public record Given(@Nullable Table table, Curve u) {}

    public static final Key<Given> START_PROFILE = new Key<>(
            "start-profile",
            "",
            "The profile at start-x. A table may give u_over_ue in place of u, and may add k, and epsilon, omega or uv.",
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
    public static Start read(Inputs inputs, boolean onWall, boolean turbulent, double edgeVelocity) {
        Given given = inputs.get(START_PROFILE);
        Table table = given.table();
        if (table == null) {
            return Start.of(given.u()::value);
        }
        try {
            double scale = isRelative(table) ? edgeVelocity : 1;
            double[] y = table.finiteValues("y");
            double low = Arrays.stream(y).filter(at -> at > 0 || !onWall).min().orElseThrow();
            double high = Arrays.stream(y).max().orElseThrow();
            if (Arrays.stream(y).anyMatch(at -> at < 0)) {
                throw new BadInputException(table.origin() + " has a negative y: give one side of the flow only");
            }
            DoubleUnaryOperator inside = at -> scale * given.u().value(at);
            requireEdge(
                    table, Arrays.stream(y).map(inside).toArray(), inside.applyAsDouble(high), edgeVelocity, onWall);
            DoubleUnaryOperator held = extended(inside, low, high, edgeVelocity);
            DoubleUnaryOperator u =
                    onWall ? at -> held.applyAsDouble(at) * Math.pow(Math.min(1, at / low), 1.0 / 7) : held;
            if (!turbulent) {
                return Start.of(u);
            }
            DoubleUnaryOperator k = table.has("k") ? positive(table, "y", "k") : null;
            DoubleUnaryOperator epsilon = table.has("epsilon") ? positive(table, "y", "epsilon") : null;
            if (k == null && epsilon != null) {
                throw new BadInputException(table.origin() + " gives epsilon without k");
            }
            if (k != null && epsilon == null && table.has("omega")) {
                DoubleUnaryOperator omega = positive(table, "y", "omega");
                epsilon = at -> 0.09 * k.applyAsDouble(at) * omega.applyAsDouble(at);
            }
            DoubleUnaryOperator uv = table.has("uv") ? extended(curve(table, "y", "uv")::value, low, high, 0) : null;
            return new Start(u, k, epsilon, uv);
        } catch (BadInputException e) {
            throw new BadKeyException(START_PROFILE.name(), "start-profile: " + e.getMessage());
        }
    }

    /** A column that may not be negative, held below the table and dying away above it. */
    public static DoubleUnaryOperator positive(Table table, String variable, String column) {
        double[] values = table.finiteValues(column);
        for (int row = 0; row < values.length; row++) {
            if (values[row] < 0) {
                throw new BadInputException(table.place(row) + ": " + column + " is negative");
            }
        }
        if (Arrays.stream(values).max().orElseThrow() == 0) {
            throw new BadInputException(table.origin() + ": " + column + " is zero throughout. Leave it out.");
        }
        Curve curve = curve(table, variable, column);
        var range = Arrays.stream(table.values(variable)).summaryStatistics();
        return extended(at -> Math.max(0, curve.value(at)), range.getMin(), range.getMax(), 0);
    }

    private static void requireEdge(Table table, double[] u, double last, double edgeVelocity, boolean onWall) {
        double difference = Math.max(Arrays.stream(u).max().orElseThrow() - edgeVelocity, onWall ? edgeVelocity : 0);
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
