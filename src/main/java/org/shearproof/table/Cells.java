package org.shearproof.table;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads the numbers in one file's cells, and holds the file to one decimal mark. */
final class Cells {
    private static final Pattern COMMA = Pattern.compile("[-+−–]?\\d*,\\d+([eEdD][-+−–]?\\d+)?");
    private static final Pattern MAYBE_GROUPED = Pattern.compile("[-+−–]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+−]?(nan|inf|infinity|∞)");

    private String withPoint = "";
    private String withComma = "";
    private boolean commaIsDecimal;

    /** In a file separated by semicolons, a comma is a decimal mark. */
    Cells(char separator) {
        commaIsDecimal = separator == ';';
    }

    static boolean isNumber(String cell) {
        return Numbers.tryParse(cell).isPresent()
                || COMMA.matcher(cell).matches()
                || NOT_FINITE.matcher(cell).matches();
    }

    static long numbersIn(List<String> cells) {
        return cells.stream().filter(Cells::isNumber).count();
    }

    /** The number in a cell, which may be NaN or infinite; nothing if it holds anything else. */
    OptionalDouble read(String cell, int line) {
        OptionalDouble plain = Numbers.tryParse(cell);
        if (plain.isPresent()) {
            if (withPoint.isEmpty() && cell.indexOf('.') >= 0) {
                withPoint = line + ": \"" + cell + "\"";
            }
            return plain;
        }
        if (COMMA.matcher(cell).matches()) {
            withComma = withComma.isEmpty() ? line + ": \"" + cell + "\"" : withComma;
            commaIsDecimal = commaIsDecimal || !MAYBE_GROUPED.matcher(cell).matches();
            return Numbers.tryParse(cell.replace(',', '.'));
        }
        if (NOT_FINITE.matcher(cell).matches()) {
            double sign = Numbers.plainMinus(cell).startsWith("-") ? -1 : 1;
            return OptionalDouble.of(cell.matches("(?i).?nan") ? Double.NaN : sign * Double.POSITIVE_INFINITY);
        }
        return OptionalDouble.empty();
    }

    void requireOneDecimalMark(String file) {
        if (!withComma.isEmpty() && !withPoint.isEmpty()) {
            throw new BadInputException(file + ":" + withComma + " has a comma, but line " + withPoint
                    + " has a point. Use one decimal mark, and do not group digits.");
        }
        if (!withComma.isEmpty() && !commaIsDecimal) {
            throw new BadInputException(file + ":" + withComma
                    + " could hold a decimal comma or a thousands separator. Use a point, and do not group digits.");
        }
    }
}
