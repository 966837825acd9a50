package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;

/**
 * One quantity of a result against one coordinate. It is interpolated linearly, which cannot overshoot, and never
 * extrapolated.
 *
 * @param coordinate empty if the values are only numbered
 */
@API(status = INTERNAL)
public record Series(String quantity, String coordinate, double[] x, double[] y) {
    static Series single(String quantity, double value) {
        return new Series(quantity, "", new double[] {1}, new double[] {value});
    }

    String where(int i) {
        return !coordinate.isEmpty() ? coordinate + " = " + Numbers.brief(x[i]) : x.length > 1 ? "row " + (i + 1) : "";
    }

    Series pick(int[] rows) {
        return new Series(
                quantity,
                coordinate,
                Arrays.stream(rows).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(rows).mapToDouble(i -> y[i]).toArray());
    }

    /** The values at these positions, every one of which must lie within the series. */
    Series at(double[] positions) {
        for (int i = 0; i < x.length; i++) {
            if (!Double.isFinite(x[i])) {
                throw new UnmetException("the result's " + coordinate + " is " + x[i] + " in row " + (i + 1));
            }
        }
        Range covered = Range.covering(coordinate, x);
        covered.requireHolds(positions);
        Range compared = Range.covering(coordinate, positions);
        for (int i = 0; i < x.length; i++) {
            // A gap between two compared points would otherwise go unseen.
            if (!Double.isFinite(y[i]) && compared.holds(x[i])) {
                throw new UnmetException("the result's " + quantity + " is " + y[i] + " at " + where(i));
            }
        }
        int turn = firstTurn();
        double[] values = turn < 0 ? rising().interpolate(positions) : lookUp(positions, turn);
        return new Series(quantity, coordinate, positions, values);
    }

    /** The first row at which the series turns back or takes a second value, or −1. */
    private int firstTurn() {
        double direction = Math.signum(x[x.length - 1] - x[0]);
        for (int i = 1; i < x.length; i++) {
            if (x[i] == x[i - 1] ? y[i] != y[i - 1] : (x[i] - x[i - 1]) * direction <= 0) {
                return i;
            }
        }
        return -1;
    }

    private Series rising() {
        int last = x.length - 1;
        return x[0] <= x[last]
                ? this
                : pick(IntStream.rangeClosed(0, last).map(i -> last - i).toArray());
    }

    private double[] interpolate(double[] positions) {
        return Arrays.stream(positions)
                .map(at -> {
                    int found = Arrays.binarySearch(x, at);
                    int above = found >= 0 ? found : Math.min(-found - 1, x.length - 1);
                    if (above == 0 || at >= x[above] || Range.coincide(at, x[above])) {
                        return y[above];
                    }
                    if (Range.coincide(at, x[above - 1])) {
                        return y[above - 1];
                    }
                    return y[above - 1] + (y[above] - y[above - 1]) * (at - x[above - 1]) / (x[above] - x[above - 1]);
                })
                .toArray();
    }

    /** Rows in no order can still be compared where no interpolation is needed. */
    private double[] lookUp(double[] positions, int turn) {
        Map<Double, Double> values = new HashMap<>();
        for (int i = 0; i < x.length; i++) {
            values.merge(x[i] + 0.0, y[i], (a, b) -> a.equals(b) ? a : Double.NaN);
        }
        double[] found = Arrays.stream(positions)
                .map(at -> values.getOrDefault(at + 0.0, Double.NaN))
                .toArray();
        if (Arrays.stream(found).anyMatch(Double::isNaN)) {
            throw new BadInputException("the result cannot be interpolated in " + coordinate
                    + ", which repeats or turns back in row " + (turn + 1) + " (" + where(turn) + ")");
        }
        return found;
    }
}
