package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.shearproof.flow.Solution;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Names;
import org.shearproof.table.Table;

/** A solution as a scenario looks at it: with its added columns, and perhaps held to one table. */
@API(status = INTERNAL)
public final class ResultView {
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Table constants;

    public ResultView(Solution solution) {
        this(solution, Optional.empty(), List.of());
    }

    public ResultView(Solution solution, Optional<String> only, List<Map.Entry<String, Quantity>> added) {
        tables.putAll(solution.tables());
        for (Map.Entry<String, Quantity> column : added) {
            Table known = summary();
            Quantity quantity = column.getValue();
            require(List.of(quantity), known);
            tables.replaceAll((name, table) -> quantity.isIn(table, known)
                    ? table.defining(quantity.of(table, known).named(column.getKey()))
                    : table);
        }
        constants = summary();
        only.ifPresent(name -> {
            solution.table(name);
            tables.keySet().retainAll(List.of(name));
        });
    }

    /** Whether a subject is taken from the table of this name. */
    public boolean takesFrom(String name, Subject subject) {
        return subject.table(this, List.of()).equals(tables.get(name));
    }

    /** The tables as they are looked at. */
    public Solution solution() {
        Solution.Builder builder = Solution.builder();
        tables.forEach(builder::table);
        return builder.build();
    }

    public Table firstTable() {
        return tables.values().iterator().next();
    }

    /** The quantity against a coordinate, from the first table that has both. */
    Series series(Quantity quantity, Quantity coordinate) {
        return series(require(List.of(quantity, coordinate), constants), quantity, Optional.of(coordinate));
    }

    Series series(Table table, Quantity quantity, Optional<Quantity> coordinate) {
        double[] y = values(table, quantity);
        return coordinate
                .map(c -> new Series(quantity.text(), c.text(), values(table, c), y))
                .orElseGet(() -> new Series(
                        quantity.text(),
                        "",
                        IntStream.rangeClosed(1, y.length).asDoubleStream().toArray(),
                        y));
    }

    double[] values(Table table, Quantity quantity) {
        return quantity.of(table, constants).toArray();
    }

    /** The first table that has all of these. */
    Table table(List<Quantity> wanted) {
        return require(wanted, constants);
    }

    /** The summary, if it has all of these. */
    Optional<Table> summaryWith(List<Quantity> wanted) {
        return Optional.ofNullable(tables.get(Solution.SUMMARY))
                .filter(table -> wanted.stream().allMatch(q -> q.isIn(table)));
    }

    List<Table> tablesWith(Quantity quantity) {
        require(List.of(quantity), constants);
        return tables.values().stream()
                .filter(table -> quantity.isIn(table, constants))
                .toList();
    }

    private Table summary() {
        Table summary = tables.getOrDefault(Solution.SUMMARY, Table.of());
        return summary.rowCount() == 1 ? summary : Table.of();
    }

    private Table require(List<Quantity> wanted, Table known) {
        return tables.values().stream()
                .filter(table -> wanted.stream().allMatch(q -> q.isIn(table, known)))
                .findFirst()
                .orElseThrow(() -> missing(wanted));
    }

    private BadInputException missing(List<Quantity> wanted) {
        List<String> names = new ArrayList<>();
        tables.values().forEach(table -> names.addAll(table.names()));
        List<String> columns = names.stream().distinct().toList();
        return new BadInputException(wanted.stream()
                .flatMap(quantity -> quantity.variables().stream())
                .filter(name -> tables.values().stream().noneMatch(table -> table.has(name)))
                .findFirst()
                .map(name -> "the result has no column \"" + name + "\"." + Names.hint(name, columns))
                .orElse("no one table of the result has all the columns of " + wanted));
    }
}
