package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import java.util.List;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Column;
import org.shearproof.table.Formula;
import org.shearproof.table.Table;

/** A column, or a formula of columns. The exact name of a column is always that column, whatever signs it holds. */
@API(status = INTERNAL)
public record Quantity(String text) {
    private static final Table NO_CONSTANTS = Table.of();

    /** Reads one that may be in quotes. */
    public static Quantity parse(String text) {
        return new Quantity(text.strip().replaceFirst("^\"([^\"]*)\"$", "$1"));
    }

    /** Reads one from a command line, where a bare whole number is a column's. */
    public static Quantity orColumnNumber(String text) {
        return new Quantity(text.matches("\\d+") ? "c" + text : text);
    }

    /** Whether the table gives it, with the help of the single values in {@code constants}. */
    boolean isIn(Table table, Table constants) {
        List<String> names = variables();
        if (table.has(text) || names.isEmpty()) {
            return true;
        }
        return names.stream().anyMatch(table::has) && names.stream().allMatch(n -> table.has(n) || constants.has(n));
    }

    boolean isIn(Table table) {
        return isIn(table, NO_CONSTANTS);
    }

    public Column of(Table table) {
        return of(table, NO_CONSTANTS);
    }

    /** The values in each row. A row is empty if any cell that it needs is empty. */
    Column of(Table table, Table constants) {
        if (namesColumnOf(table) || (!isFormula() && !constants.has(text))) {
            return numeric(table, text);
        }
        Formula formula = Formula.parse(text);
        for (String constant : formula.constants()) {
            if (table.has(constant)) {
                throw new BadInputException("in \"" + text + "\", " + constant
                        + " could be the column or the number. Name the column by its number, as in c2.");
            }
        }
        List<Column> inputs = formula.variables().stream()
                .map(name -> numeric(!table.has(name) && constants.has(name) ? constants : table, name))
                .toList();
        double[] values = new double[table.rowCount()];
        double[] arguments = new double[inputs.size()];
        BitSet empty = new BitSet();
        for (int row = 0; row < values.length; row++) {
            for (int i = 0; i < arguments.length; i++) {
                int at = Math.min(row, inputs.get(i).size() - 1);
                arguments[i] = inputs.get(i).get(at);
                if (inputs.get(i).isEmpty(at)) {
                    empty.set(row);
                }
            }
            values[row] = formula.value(arguments);
        }
        return Column.of(text, values, empty);
    }

    /** The columns that it names. */
    public List<String> variables() {
        try {
            return isFormula() ? Formula.parse(text).variables() : List.of(text);
        } catch (BadInputException notAFormula) {
            return List.of(text);
        }
    }

    /** {@code wall-shear} may be the column wall_shear, but {@code u-v} is not uv if there are a u and a v. */
    private boolean namesColumnOf(Table table) {
        return table.names().contains(text)
                || (table.has(text)
                        && !(variables().size() > 1 && variables().stream().allMatch(table::has)));
    }

    private boolean isFormula() {
        return !text.matches("\\p{L}[\\p{L}\\d_ ]*\\+?");
    }

    private static Column numeric(Table table, String name) {
        Column column = table.column(name);
        if (column.holdsLabels()) {
            table.where(row -> !column.isEmpty(row)).finiteValues(name);
        }
        return column;
    }

    @Override
    public String toString() {
        return text;
    }
}
