package org.shearproof.table;

import static org.apiguardian.api.API.Status.STABLE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** The one way to read and write a number. The decimal mark is a point, whatever the locale. */
@API(status = STABLE)
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][+-]?+\\d++)?+");

    private Numbers() {}

    /** Reads a finite number such as {@code 5.45e4}; anything else is bad input. */
    public static double parse(String text) {
        return tryParse(text)
                .orElseThrow(() -> new BadInputException("\"" + text + "\" is not a finite number"
                        + (text.contains(",") ? " (the decimal mark is a point, and digits are not grouped)" : "")));
    }

    /** Reads a finite number. A Fortran {@code D} exponent and a typographic minus are understood. */
    public static OptionalDouble tryParse(String text) {
        String plain = plainMinus(text.strip());
        if (!DECIMAL.matcher(plain).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(plain.replace('D', 'e').replace('d', 'e'));
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Replaces the minus sign and en dash of typeset text with a hyphen. */
    public static String plainMinus(String text) {
        return text.replace('−', '-').replace('–', '-');
    }

    /** Text that reads back as exactly this number. */
    public static String exact(double value) {
        return Double.isFinite(value) ? tidy(BigDecimal.valueOf(value)) : Double.toString(value);
    }

    /** Six significant digits, for messages. */
    public static String brief(double value) {
        return rounded(value, 6);
    }

    /** The fewest significant digits, from {@code least} up, at which two different numbers read differently. */
    public static int digitsApart(double value, double other, int least) {
        int digits = least;
        while (value != other && digits < 17 && rounded(value, digits).equals(rounded(other, digits))) {
            digits++;
        }
        return digits;
    }

    /** The number to so many significant digits, without trailing zeros. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? tidy(new BigDecimal(value).round(new MathContext(digits)))
                : Double.toString(value);
    }

    private static String tidy(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return exponent >= -3 && exponent < 6
                ? bare.toPlainString()
                : bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
