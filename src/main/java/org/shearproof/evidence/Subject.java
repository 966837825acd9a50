package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Table;

/**
 * What a claim is about: a quantity of the result, at every row or reduced to one number.
 *
 * @param position where along the coordinate, for {@link Reduction#AT}
 */
@API(status = INTERNAL)
public record Subject(
        Quantity quantity, Optional<Quantity> coordinate, Reduction reduction, double position, Optional<Range> range) {

    /** How the rows become one number. */
    @API(status = INTERNAL)
    public enum Reduction {
        NONE,
        AT,
        LARGEST,
        SMALLEST,
        FIRST,
        LAST,
        MEAN,
        RMS,
        RANGE,
        PLACE_OF_LARGEST,
        PLACE_OF_SMALLEST
    }

    /** A quantity at every row. */
    public static Subject of(Quantity quantity, Optional<Quantity> coordinate, Optional<Range> range) {
        return new Subject(quantity, coordinate, Reduction.NONE, 0, range);
    }

    public Subject about(Quantity other) {
        return new Subject(other, coordinate, reduction, position, range);
    }

    /** The subject's values in a result: one, or one for each row in the range. */
    public Series in(ResultView result) {
        if (reduction == Reduction.AT) {
            return result.series(quantity, coordinate.orElseThrow()).at(new double[] {position});
        }
        Table table = table(result, List.of());
        Series rows = result.series(table, quantity, axis(table)).pick(rows(result, table));
        return reduction == Reduction.NONE ? rows : Series.single(quantity.text(), reduce(rows));
    }

    /** The subject's one value in a result. */
    public double value(ResultView result) {
        double[] values = in(result).y();
        if (values.length != 1) {
            throw new BadInputException(
                    quantity + " has " + values.length + " values. Name one, as in \"" + quantity + " at x = 1\".");
        }
        return values[0];
    }

    /** The table that holds the subject and these other quantities. A bare name is the summary's first. */
    Table table(ResultView result, List<Quantity> others) {
        List<Quantity> wanted = new ArrayList<>(List.of(quantity));
        coordinate.ifPresent(wanted::add);
        range.ifPresent(r -> wanted.add(new Quantity(r.column())));
        wanted.addAll(others);
        return result.summaryWith(wanted)
                .filter(summary -> reduction == Reduction.NONE && coordinate.isEmpty() && range.isEmpty())
                .orElseGet(() -> result.table(wanted));
    }

    Optional<Quantity> axis(Table table) {
        return coordinate
                .or(() -> range.map(r -> new Quantity(r.column())))
                .or(() -> Optional.of(table.columns().get(0))
                        .filter(first -> table.rowCount() > 1 && !first.holdsLabels())
                        .map(first -> new Quantity(first.name())));
    }

    /** The rows in the range, which the result must cover from end to end. */
    int[] rows(ResultView result, Table table) {
        IntStream all = IntStream.range(0, table.rowCount());
        if (range.isEmpty()) {
            return all.toArray();
        }
        Range claimed = range.get();
        double[] values = result.values(table, new Quantity(claimed.column()));
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new UnmetException("the result's " + claimed.column() + " is NaN or infinite");
        }
        Range.covering(claimed.column(), values).requireHolds(claimed.from(), claimed.to());
        return all.filter(row -> claimed.holds(values[row])).toArray();
    }

    private double reduce(Series rows) {
        double[] y = rows.y();
        for (int i = 0; i < y.length; i++) {
            if (!Double.isFinite(y[i])) {
                throw new UnmetException("the result's " + quantity + " is " + y[i] + " at " + rows.where(i));
            }
        }
        if (y.length == 0) {
            throw new UnmetException("no point was compared: the result has no row in the range");
        }
        int largest = Comparison.argMax(y);
        int smallest = Comparison.argMax(Arrays.stream(y).map(v -> -v).toArray());
        return switch (reduction) {
            case LARGEST -> y[largest];
            case SMALLEST -> y[smallest];
            case RANGE -> y[largest] - y[smallest];
            case PLACE_OF_LARGEST -> rows.x()[largest];
            case PLACE_OF_SMALLEST -> rows.x()[smallest];
            case MEAN -> average(rows.x(), y);
            case RMS ->
                Math.sqrt(average(rows.x(), Arrays.stream(y).map(v -> v * v).toArray()));
            case LAST -> y[y.length - 1];
            case FIRST, AT, NONE -> y[0];
        };
    }

    private static double average(double[] x, double[] y) {
        double area = 0;
        double length = 0;
        for (int i = 1; i < x.length; i++) {
            area += Math.abs(x[i] - x[i - 1]) * (y[i] + y[i - 1]) / 2;
            length += Math.abs(x[i] - x[i - 1]);
        }
        return x.length == 1 ? y[0] : area / length;
    }
}
