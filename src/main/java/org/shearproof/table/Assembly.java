package org.shearproof.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import java.util.List;
import org.apiguardian.api.API;

/** Makes a table of a reader's arrays without copying them. The reader must not touch them again. */
@API(status = INTERNAL)
public final class Assembly {
    private Assembly() {}

    /** A column whose empty cells and labels are NaN among the values. One of numbers has no labels. */
    public static Column column(String name, double[] values, BitSet empty, String[] labels) {
        return new Column(name, values, empty, labels);
    }

    /** A table with the line of each row, or with no lines if its file is binary. */
    public static Table table(String origin, List<Column> columns, int[] lines) {
        return new Table(origin, columns, lines);
    }
}
