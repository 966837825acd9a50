package org.shearproof.table;

import static org.apiguardian.api.API.Status.STABLE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apiguardian.api.API;

/** Writes clean CSV: commas, decimal points and full precision. */
@API(status = STABLE)
public final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private static final Pattern OTHER_NUMBER =
            Pattern.compile("(?i)[-+](nan|inf|infinity|∞|\\d*,\\d+([ed][-+]?\\d+)?)");

    private Csv() {}

    public static String text(Table table) {
        StringBuilder text = new StringBuilder();
        write(table, text);
        return text.toString();
    }

    public static void write(Table table, Appendable out) {
        row(table.names(), out);
        for (int i = 0; i < table.rowCount(); i++) {
            int row = i;
            row(table.columns().stream().map(column -> column.text(row)).toList(), out);
        }
    }

    public static void row(List<String> cells, Appendable out) {
        try {
            FORMAT.printRecord(out, cells.stream().map(Csv::inert).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A spreadsheet would run text that begins like a formula; an apostrophe keeps it text. */
    private static String inert(String cell) {
        return !cell.isEmpty() && "=+-@".indexOf(cell.charAt(0)) >= 0 && !isNumber(cell) ? "'" + cell : cell;
    }

    private static boolean isNumber(String cell) {
        return Numbers.tryParse(cell).isPresent() || OTHER_NUMBER.matcher(cell).matches();
    }
}
