package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** How a scenario takes its results: which zone, table and rows, and with what columns added. Immutable. */
@API(status = INTERNAL)
public final class ResultChoice {
    public static final ResultChoice WHOLE = new ResultChoice(Optional.empty(), Optional.empty(), List.of());

    private final Optional<String> zone;
    private final Optional<String> table;
    private final List<TableChange> changes;

    private ResultChoice(Optional<String> zone, Optional<String> table, List<TableChange> changes) {
        this.zone = zone;
        this.table = table;
        this.changes = changes;
    }

    public ResultChoice inZone(String name) {
        return new ResultChoice(Optional.of(name), table, changes);
    }

    public ResultChoice inTable(String name) {
        return new ResultChoice(zone, Optional.of(name), changes);
    }

    public ResultChoice withColumn(String name, Quantity quantity) {
        return and(new TableChange.AddedColumn(name, quantity));
    }

    public ResultChoice keeping(RowFilter rows) {
        return and(new TableChange.KeptRows(rows));
    }

    public ResultChoice sortedBy(Quantity column) {
        return and(new TableChange.Sorted(column));
    }

    /** For a restarted run. With no column named, it is the table's time or count of iterations. */
    public ResultChoice withLaterRows(Optional<Quantity> along) {
        return and(new TableChange.LaterRows(along));
    }

    public Optional<String> zone() {
        return zone;
    }

    /** Whether it drops or moves rows. */
    public boolean changesRows() {
        return changes.stream().anyMatch(change -> !(change instanceof TableChange.AddedColumn));
    }

    public boolean isSameAs(ResultChoice other) {
        return zone.equals(other.zone) && table.equals(other.table) && changes.equals(other.changes);
    }

    Optional<String> table() {
        return table;
    }

    List<TableChange> changes() {
        return changes;
    }

    private ResultChoice and(TableChange change) {
        return new ResultChoice(
                zone, table, Stream.concat(changes.stream(), Stream.of(change)).toList());
    }
}
