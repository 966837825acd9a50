package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.shearproof.table.Numbers;

/**
 * The size of a claim's errors, each the result minus the reference.
 *
 * @param skipped rows of the reference that had an empty cell
 * @param relative whether the errors are fractions of the reference
 * @param worst the error of greatest size, with its sign
 * @param used the share of the allowance that is taken, 1 at its edge; null if it has one side only
 */
@API(status = STABLE)
public record Measures(
        int points,
        int skipped,
        boolean relative,
        double bias,
        double rms,
        double worst,
        double lowest,
        double highest,
        @Nullable Double used) {

    /** The figure that the allowance judges. */
    public double judged(Allowance allowance) {
        return switch (allowance.statistic()) {
            case EACH -> worst;
            case RMS -> rms;
            case MEAN -> bias;
        };
    }

    /** That figure in words. Where both ends matter, it is a span. */
    public String headline(Allowance allowance) {
        if (allowance.form() == Allowance.Form.BOUNDS) {
            return "value " + value(lowest) + (points > 1 ? " to " + value(highest) : "");
        }
        if (allowance.statistic() == Allowance.Statistic.RMS) {
            return size(rms, relative);
        }
        boolean span =
                allowance.form() == Allowance.Form.DEVIATION && allowance.statistic() == Allowance.Statistic.EACH;
        return span && points > 1
                ? signed(lowest, relative) + " to " + signed(highest, relative)
                : signed(judged(allowance), relative);
    }

    private static String value(double value) {
        return Numbers.rounded(value, Math.abs(value) < 0.01 ? 2 : 4);
    }

    public static String size(double amount, boolean relative) {
        double shown = relative ? 100 * amount : amount;
        return Numbers.rounded(shown, Math.abs(shown) >= 100 ? 3 : 2) + (relative ? "%" : "");
    }

    public static String signed(double amount, boolean relative) {
        return (amount > 0 ? "+" : "") + size(amount, relative);
    }
}
