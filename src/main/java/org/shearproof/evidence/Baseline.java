package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.shearproof.flow.Solution;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Column;
import org.shearproof.table.Csv;
import org.shearproof.table.DataFile;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;

/**
 * A solver's own output, kept to notice change. It is one CSV file, so that it can be replaced in one step: the first
 * column names each row's table, and cells of other tables' columns are empty.
 */
@API(status = STABLE)
public record Baseline(Map<String, Table> tables) {
    /** The allowance unless a step says otherwise. */
    public static final String TOLERANCE = "0.0001%";

    private static final String FORMAT = "format: shearproof-baseline 1";
    private static final String TABLE = "table";
    private static final Pattern COUNT = Pattern.compile("(.*_)?(iterations|steps|evaluations)");
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\d][\\p{L}\\d ._-]*");

    /** Every table of a solution but its counts of work, which may change while the answer does not. */
    public static Baseline of(Solution solution) {
        Map<String, Table> tables = new LinkedHashMap<>();
        solution.tables().forEach((name, table) -> {
            List<Column> kept = table.columns().stream()
                    .filter(column -> !COUNT.matcher(column.name()).matches())
                    .toList();
            kept.stream().filter(Column::holdsLabels).findFirst().ifPresent(column -> {
                throw new BadInputException(
                        "a baseline holds numbers only, but " + column.name() + " in " + name + " holds words");
            });
            if (!COUNT.matcher(name).matches() && !kept.isEmpty() && table.rowCount() > 0) {
                tables.put(name, Table.of(kept));
            }
        });
        return new Baseline(tables);
    }

    public static String fileName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException(
                    "\"" + name + "\" cannot name a baseline: use letters, digits, spaces, points and hyphens");
        }
        return name + ".csv";
    }

    public static Baseline read(Path path) {
        DataFile file = DataFile.read(path);
        Table all = file.table();
        if (!file.comments().contains(FORMAT)) {
            throw new BadInputException(all.origin() + " lacks the line \"# " + FORMAT
                    + "\": it is no baseline, or it needs a newer Shearproof");
        }
        Column names = all.column(TABLE);
        Map<String, Table> tables = new LinkedHashMap<>();
        IntStream.range(0, all.rowCount()).mapToObj(names::text).distinct().forEach(name -> {
            Table rows = all.where(row -> names.text(row).equals(name));
            tables.put(
                    name,
                    Table.of(rows.columns().stream()
                            .filter(c -> !c.name().equals(names.name())
                                    && IntStream.range(0, c.size()).anyMatch(row -> !c.isEmpty(row)))
                            .toList()));
        });
        return new Baseline(tables);
    }

    /** The file's text. Twelve digits are far inside any allowance, and leave out the noise of round-off. */
    public String text() {
        List<String> columns = tables.values().stream()
                .flatMap(table -> table.names().stream())
                .distinct()
                .toList();
        StringBuilder text = new StringBuilder("# " + FORMAT + "\n# note: a solver's own output, not a reference\n");
        Csv.row(prefixed(TABLE, columns), text);
        tables.forEach((name, table) -> IntStream.range(0, table.rowCount())
                .forEach(row -> Csv.row(
                        prefixed(
                                name,
                                columns.stream()
                                        .map(c -> table.names().contains(c)
                                                ? Numbers.rounded(
                                                        table.column(c).get(row), 12)
                                                : "")
                                        .toList()),
                        text)));
        return text.toString();
    }

    /**
     * Compares every cell of a new result with this. Near zero the allowance has a floor: a thousandth of the
     * allowance on the column's largest value, and never under 1e-12.
     */
    public Comparison compare(Baseline result, Allowance allowance) {
        requireSame("table", tables.keySet(), result.tables.keySet());
        DoubleStream.Builder now = DoubleStream.builder();
        DoubleStream.Builder before = DoubleStream.builder();
        DoubleStream.Builder scales = DoubleStream.builder();
        List<String> places = new ArrayList<>();
        tables.forEach((name, old) -> {
            Table fresh = result.tables.getOrDefault(name, Table.of());
            requireSame("column of " + name, old.names(), fresh.names());
            if (old.rowCount() != fresh.rowCount()) {
                throw new UnmetException(
                        name + " has " + fresh.rowCount() + " rows, but " + old.rowCount() + " in the baseline");
            }
            for (Column column : old.columns()) {
                double largest = Arrays.stream(column.toArray())
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElse(0);
                double floor = Math.max(1e-3 * allowance.scale().relative() * largest, 1e-12);
                Arrays.stream(fresh.values(column.name())).forEach(now);
                for (int row = 0; row < column.size(); row++) {
                    before.add(column.get(row));
                    scales.add(Math.max(allowance.scale().around(column.get(row)), floor));
                    places.add(column.name() + " in row " + (row + 1) + " of " + name);
                }
            }
        });
        double[] x = IntStream.rangeClosed(1, places.size()).asDoubleStream().toArray();
        Series values = new Series("value", "", x, now.build().toArray());
        Points points =
                new Points("value", "", x, values.y(), before.build().toArray(), places::get, 0, new double[0], values);
        return new Comparison(points, allowance, scales.build().toArray());
    }

    private static void requireSame(String what, Collection<String> old, Collection<String> fresh) {
        for (String name : old) {
            if (!fresh.contains(name)) {
                throw new UnmetException("the result lacks \"" + name + "\", a " + what + " in the baseline");
            }
        }
        for (String name : fresh) {
            if (!old.contains(name)) {
                throw new UnmetException("the baseline lacks \"" + name + "\", a " + what + " in the result");
            }
        }
    }

    private static List<String> prefixed(String first, List<String> rest) {
        List<String> cells = new ArrayList<>(List.of(first));
        cells.addAll(rest);
        return cells;
    }
}
