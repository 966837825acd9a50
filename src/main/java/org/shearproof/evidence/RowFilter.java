package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Column;
import org.shearproof.table.Names;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;

/** A choice of a table's rows by one column. A row whose number is unknown stays, so that it fails later and is never lost. */
@API(status = INTERNAL)
public sealed interface RowFilter {

    Table keep(Table table);

    String column();

    /** Reads {@code from A to B}, {@code above N}, {@code below N}, or a list of values. */
    static RowFilter parse(String column, String condition) {
        Matcher range = Pattern.compile("from (\\S+) to (\\S+)").matcher(condition);
        if (range.matches()) {
            return new Within(Range.parse(column, range.group(1), range.group(2)));
        }
        Matcher bound = Pattern.compile("(above|below) (\\S+)").matcher(condition);
        if (bound.matches()) {
            return new Beyond(column, bound.group(1).equals("above"), Numbers.parse(bound.group(2)));
        }
        return new Named(column, values(condition), true);
    }

    /** Reads a list such as {@code a, b or "c, d"}. */
    static List<String> values(String list) {
        return Arrays.stream(list.split("(?:,? or |, )(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1))
                .map(value -> Quantity.parse(value).text())
                .toList();
    }

    private static Table numbers(Table table, String column, DoublePredicate test) {
        Column values = new Quantity(column).of(table);
        return table.where(row -> !Double.isFinite(values.get(row)) || test.test(values.get(row)));
    }

    /** The rows in a range. */
    @API(status = INTERNAL)
    record Within(Range range) implements RowFilter {
        @Override
        public String column() {
            return range.column();
        }

        @Override
        public Table keep(Table table) {
            return numbers(table, column(), range::holds);
        }
    }

    /** The rows above or below a limit. */
    @API(status = INTERNAL)
    record Beyond(String column, boolean above, double limit) implements RowFilter {
        @Override
        public Table keep(Table table) {
            return numbers(table, column, value -> above ? value > limit : value < limit);
        }
    }

    /** The rows that hold any of these values, or the others. Each value must name at least one row. */
    @API(status = INTERNAL)
    record Named(String column, List<String> values, boolean kept) implements RowFilter {
        @Override
        public Table keep(Table table) {
            Column cells = table.column(column);
            BitSet named = new BitSet();
            for (String value : table.rowCount() == 0 ? List.<String>of() : values) {
                int[] rows = tests(cells, value)
                        .map(test ->
                                IntStream.range(0, cells.size()).filter(test).toArray())
                        .filter(found -> found.length > 0)
                        .findFirst()
                        .orElseThrow(() ->
                                new BadInputException(table.origin() + " has no row where " + column + " is " + value));
                Arrays.stream(rows).forEach(named::set);
            }
            return table.where(row -> named.get(row) == kept);
        }

        /** The ways in which a cell may be a value, the strictest first. */
        private static Stream<IntPredicate> tests(Column cells, String value) {
            OptionalDouble number = Numbers.tryParse(value);
            if (cells.holdsLabels() || number.isEmpty()) {
                return Stream.of(
                        row -> cells.text(row).equals(value),
                        row -> Names.loose(cells.text(row)).equals(Names.loose(value)));
            }
            double wanted = number.getAsDouble();
            return Stream.of(
                    row -> Range.coincide(cells.get(row), wanted), row -> (float) cells.get(row) == (float) wanted);
        }
    }
}
