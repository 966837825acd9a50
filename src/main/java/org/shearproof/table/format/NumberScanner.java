package org.shearproof.table.format;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import org.shearproof.table.Numbers;

/**
 * Reads a line of plain numbers where it lies, with no string made. It declines anything else, which is then split
 * into cells and read by {@link Cells}. Every value is the nearest double, as {@link Double#parseDouble} gives it.
 */
final class NumberScanner {
    private static final int DECLINED = -1;
    private static final int DIGITS_IN_A_LONG = 18;
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private final char separator;
    private final boolean vectors;
    private double[] values = new double[16];
    private double value;
    private boolean point;

    /** With {@code vectors}, brackets that pair up are passed over. */
    NumberScanner(char separator, boolean vectors) {
        this.separator = separator;
        this.vectors = vectors;
    }

    /** The numbers of the last row. */
    double[] values() {
        return values;
    }

    /** Whether the last row had a decimal point. */
    boolean sawPoint() {
        return point;
    }

    /** The count of numbers in a row, or a negative number. */
    int row(char[] chars, int start, int end) {
        int count = 0;
        int depth = 0;
        boolean awaited = true;
        point = false;
        int at = start;
        while (at < end) {
            char c = chars[at];
            if (c == separator && c != ' ') {
                if (awaited) {
                    return DECLINED;
                }
                awaited = true;
                at++;
            } else if (c == ' ' || c == '\t' || (vectors && (c == '(' || c == ')'))) {
                depth += c == '(' ? 1 : c == ')' ? -1 : 0;
                awaited |= separator == ' ';
                at++;
            } else {
                at = awaited ? number(chars, at, end) : DECLINED;
                if (at == DECLINED) {
                    return DECLINED;
                }
                if (count == values.length) {
                    values = Arrays.copyOf(values, 2 * count);
                }
                values[count++] = value;
                awaited = false;
            }
        }
        return depth == 0 ? count : DECLINED;
    }

    /** The text as one finite number, or NaN. */
    double parse(String text) {
        return !text.isEmpty() && number(text.toCharArray(), 0, text.length()) == text.length() ? value : Double.NaN;
    }

    /** Reads one number, and returns the index after it. */
    private int number(char[] chars, int start, int end) {
        int first = chars[start] == '-' || chars[start] == '+' ? start + 1 : start;
        int at = first;
        int pointAt = -1;
        long digits = 0;
        for (; at < end; at++) {
            int digit = chars[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (chars[at] == '.' && pointAt < 0) {
                pointAt = at;
            } else {
                break;
            }
        }
        int count = at - first - (pointAt < 0 ? 0 : 1);
        int scale = pointAt < 0 ? 0 : pointAt + 1 - at;
        char letter = at < end ? (char) (chars[at] | ' ') : ' ';
        if (letter == 'e' || letter == 'd') {
            boolean down = ++at < end && chars[at] == '-';
            at += down || (at < end && chars[at] == '+') ? 1 : 0;
            int from = at;
            int exponent = 0;
            while (at < end && at < from + 5 && chars[at] >= '0' && chars[at] <= '9') {
                exponent = 10 * exponent + chars[at++] - '0';
            }
            count = at == from ? 0 : count;
            scale += down ? -exponent : exponent;
        }
        if (count == 0) {
            return DECLINED;
        }
        point |= pointAt >= 0;
        if (count <= DIGITS_IN_A_LONG && digits < (1L << 53) && Math.abs(scale) < POWERS_OF_TEN.length) {
            // Both factors are exact, so one rounding gives the nearest double (Clinger 1990).
            double size = scale < 0 ? (double) digits / POWERS_OF_TEN[-scale] : (double) digits * POWERS_OF_TEN[scale];
            value = chars[start] == '-' ? -size : size;
            return at;
        }
        value = letter == 'd'
                ? Numbers.tryParse(new String(chars, start, at - start)).orElse(Double.NaN)
                : JavaDoubleParser.parseDouble(chars, start, at - start);
        return Double.isFinite(value) ? at : DECLINED;
    }
}
