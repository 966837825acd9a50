package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Names;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;

/**
 * A case key, declared once. Checking, {@code shearproof flows} and the documented key tables all come from this.
 *
 * @param unit its dimension, such as {@code L/T}; empty for a pure number
 * @param accepts the values it takes, in words
 * @param fallback the default as it would be typed, or null if there is no fixed one
 */
@API(status = STABLE)
public record Key<T>(
        String name,
        String unit,
        String meaning,
        String accepts,
        Role role,
        @Nullable String fallback,
        BiFunction<String, TableSource, T> parser) {

    /** What a key changes. */
    @API(status = STABLE)
    public enum Role {
        /** The flow that is solved, or what is reported of it. */
        PROBLEM,
        /** A constant of a turbulence or transition model. {@code strength} perturbs these. */
        CONSTANT,
        /** How one method discretises or iterates. */
        NUMERICAL
    }

    public static Key<Double> number(String name, String unit, Range range, String meaning) {
        return of(name, unit, meaning, range.toString(), (text, tables) -> range.check(Numbers.parse(text)));
    }

    public static Key<Integer> integer(String name, int low, int high, String meaning) {
        Range range = Range.between(low, high);
        return of(name, "", meaning, "a whole number, " + range, (text, tables) -> {
            double value = range.check(Numbers.parse(text));
            if (value != Math.rint(value)) {
                throw new BadInputException(text + " is not a whole number");
            }
            return (int) value;
        });
    }

    /** Numbers separated by commas or spaces, in the order given. */
    public static Key<double[]> numbers(String name, String unit, Range range, String meaning) {
        return of(
                name,
                unit,
                meaning,
                "a list, each " + range,
                (text, tables) -> Arrays.stream(text.split("\\s*,\\s*|\\s+", -1))
                        .mapToDouble(item -> range.check(Numbers.parse(item)))
                        .toArray());
    }

    public static Key<String> choice(String name, List<String> choices, String meaning) {
        return of(
                name,
                "",
                meaning,
                String.join(", ", choices),
                (text, tables) -> Names.matching(text, choices).stream()
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                "\"" + text + "\" is not a choice." + Names.hint(text, choices))));
    }

    /**
     * A function of one variable: a number, a formula, a table, or points written {@code x:y x:y}.
     *
     * @param variable the name of the variable in a formula, and of its column in a table
     * @param column the name of the function's column in a table
     */
    public static Key<Curve> curve(String name, String unit, String variable, String column, String meaning) {
        return of(
                name,
                unit,
                meaning,
                "a number, a formula of " + variable + ", or a table (" + variable + ", " + column + ")",
                (text, tables) -> Curve.parse(text, variable, column, tables));
    }

    /** A whole table, given by a data set's name or a path. */
    public static Key<Table> table(String name, String meaning) {
        return of(
                name,
                "",
                meaning,
                "a data set or a file",
                (text, tables) -> tables.find(text)
                        .orElseThrow(() -> new BadInputException("there is no data set or file \"" + text + "\"")));
    }

    private static <T> Key<T> of(
            String name, String unit, String meaning, String accepts, BiFunction<String, TableSource, T> parser) {
        return new Key<>(name, unit, meaning, accepts, Role.PROBLEM, null, parser);
    }

    public Key<T> orElse(String text) {
        return new Key<>(name, unit, meaning, accepts, role, text, parser);
    }

    public Key<T> orElse(double value) {
        return orElse(Numbers.exact(value));
    }

    /** Marks a model constant. */
    public Key<T> constant() {
        return new Key<>(name, unit, meaning, accepts, Role.CONSTANT, fallback, parser);
    }

    /** Marks a choice of grid, step or iteration. */
    public Key<T> numerical() {
        return new Key<>(name, unit, meaning, accepts, Role.NUMERICAL, fallback, parser);
    }

    /** Reads a value, or says what is wrong with it. */
    public T parse(String text, TableSource tables) {
        try {
            return parser.apply(text, tables);
        } catch (BadInputException e) {
            throw new BadKeyException(name, name + ": " + e.getMessage());
        }
    }
}
