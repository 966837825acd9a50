package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.shearproof.flow.FilePart;

/** How a scenario takes its results: which zone, table and rows, and with what columns added. Immutable. */
@API(status = INTERNAL)
public final class ResultChoice {
    public static final ResultChoice WHOLE = new ResultChoice(FilePart.WHOLE, Optional.empty(), List.of());

    private final FilePart part;
    private final Optional<String> table;
    private final List<TableChange> changes;

    private ResultChoice(FilePart part, Optional<String> table, List<TableChange> changes) {
        this.part = part;
        this.table = table;
        this.changes = changes;
    }

    public ResultChoice inZone(String name) {
        return new ResultChoice(part.inZone(name), table, changes);
    }

    public ResultChoice sampled(FilePart.Line line) {
        return new ResultChoice(part.along(line), table, changes);
    }

    public ResultChoice ofCells() {
        return new ResultChoice(part.ofCells(), table, changes);
    }

    public ResultChoice inTable(String name) {
        return new ResultChoice(part, Optional.of(name), changes);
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

    public FilePart part() {
        return part;
    }

    /** Whether it drops or moves rows. */
    public boolean changesRows() {
        return changes.stream().anyMatch(change -> !(change instanceof TableChange.AddedColumn));
    }

    public boolean isSameAs(ResultChoice other) {
        return part.equals(other.part) && table.equals(other.table) && changes.equals(other.changes);
    }

    Optional<String> table() {
        return table;
    }

    List<TableChange> changes() {
        return changes;
    }

    private ResultChoice and(TableChange change) {
        return new ResultChoice(
                part, table, Stream.concat(changes.stream(), Stream.of(change)).toList());
    }
}
