package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.STABLE;

import java.math.BigDecimal;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;

/**
 * How far a result may lie from its reference: the larger of a fraction of the reference and a fixed amount.
 *
 * @param relative a fraction: 0.02 for 2%
 */
@API(status = STABLE)
public record Tolerance(double relative, double absolute) {
    public Tolerance {
        if (!(relative >= 0 && absolute >= 0) || Double.isInfinite(relative + absolute)) {
            throw new BadInputException("a tolerance must be finite, and cannot be negative");
        }
    }

    /** Reads {@code 2%}, {@code 1e-4}, or {@code 2% or 1e-4}. */
    public static Tolerance parse(String text) {
        String[] parts = text.strip().split("\\s+or\\s+", -1);
        if (parts.length > 2 || (parts.length == 2 && isPercentage(parts[0]) == isPercentage(parts[1]))) {
            throw new BadInputException("\"" + text + "\" is not a tolerance: write 2%, 1e-4, or 2% or 1e-4");
        }
        double relative = 0;
        double absolute = 0;
        for (String part : parts) {
            relative = isPercentage(part) ? amount(part) : relative;
            absolute = isPercentage(part) ? absolute : amount(part);
        }
        return new Tolerance(relative, absolute);
    }

    public double around(double reference) {
        return Math.max(relative * Math.abs(reference), absolute);
    }

    /** A number, or a percentage as a fraction. */
    public static double amount(String text) {
        if (!isPercentage(text)) {
            return Numbers.parse(text);
        }
        return BigDecimal.valueOf(Numbers.parse(text.strip().replaceFirst("%$", "")))
                .movePointLeft(2)
                .doubleValue();
    }

    static boolean isPercentage(String text) {
        return text.strip().endsWith("%");
    }
}
