package org.shearproof.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shearproof.evidence.Subject.Reduction;

/**
 * Takes a subject from a result over its span: its range, or else its flow's extent. The result must cover the span,
 * and be finite all through it.
 */
final class SubjectReader {
    private static final Set<Reduction> ON_A_CURVE =
            EnumSet.of(Reduction.FIRST, Reduction.LAST, Reduction.MEAN, Reduction.RMS);
    private static final Set<Reduction> OF_AN_END =
            EnumSet.of(Reduction.FIRST, Reduction.LAST, Reduction.SMALLEST, Reduction.LARGEST);

    private static final Set<Reduction> OF_MANY = EnumSet.of(Reduction.MEAN, Reduction.RMS, Reduction.RANGE);

    private final Subject subject;
    private final Reduction reduction;
    private final ResultTable table;
    private final BoundQuantity quantity;
    private final List<String> warnings = new ArrayList<>();

    /** What is taken at the ends of a range that fall between rows. */
    enum Ends {
        /** The result is interpolated there. */
        INTERPOLATED,
        /** Nothing: the error of interpolating would be taken for the result's own. */
        ROWS_ONLY
    }

    private SubjectReader(Subject subject, ResultTable table) {
        this.subject = subject;
        this.table = table;
        reduction = subject.reduction();
        quantity = bind(subject.quantity());
    }

    static Reading read(Subject subject, ResultView result) {
        return read(subject, result.table(subject, List.of()), Ends.ROWS_ONLY);
    }

    /** A reduction always runs to the ends of its span; {@code ends} is for a subject at every row. */
    static Reading read(Subject subject, ResultTable table, Ends ends) {
        if (subject.reduction() == Reduction.AT) {
            return Resampler.at(
                    table, subject.quantity(), subject.coordinate().orElseThrow(), new double[] {subject.position()});
        }
        return new SubjectReader(subject, table).read(ends);
    }

    /** Checks that a result covers a range, and that a quantity is finite in each of its rows there. */
    static void requireSpan(Range span, ResultTable table, Quantity quantity) {
        Series along = new Series(
                quantity.text(),
                span.column(),
                table.bind(new Quantity(span.column())).values(),
                table.bind(quantity).values());
        along.requireFiniteCoordinate();
        along.requireFinite(row -> span.holds(along.x()[row]));
        SampledCurve.requireCovers(span.column(), distinct(along.x()), span.from(), span.to());
    }

    private Reading read(Ends ends) {
        boolean toExtent = subject.range().isEmpty() && !tellsWhereItStops();
        if (toExtent) {
            warnings.addAll(table.requireExtent());
        }
        if (table.table().rowCount() == 0) {
            throw new UnmetException("no point was compared: the result has no rows");
        }
        Optional<BoundQuantity> coordinate = coordinate().map(this::bind);
        Optional<Range> extent = table.coveredExtent().filter(any -> toExtent && reduction != Reduction.NONE);
        boolean interpolated = (reduction != Reduction.NONE || ends == Ends.INTERPOLATED) && !isListedEnd();
        Places places = subject.range()
                .or(() -> extent)
                .map(span -> within(span, coordinate, interpolated))
                .orElseGet(() -> Places.all(table.table().rowCount()));
        double[] y = quantity.at(places);
        Series rows = coordinate
                .map(along -> new Series(quantity.text(), along.text(), along.at(places), y))
                .orElseGet(() -> Series.numbered(quantity.text(), y));
        rows.requireFiniteCoordinate();
        rows.requireFinite(row -> true);
        if (y.length == 1 && subject.range().isEmpty() && OF_MANY.contains(reduction)) {
            warnings.add("the result has one row, so that alone gave its mean, rms or range");
        }
        Series values = reduction == Reduction.NONE ? rows : Series.single(quantity.text(), reduce(rows, coordinate));
        return new Reading(table, quantity, places, values, values, coverage(rows, toExtent), List.copyOf(warnings));
    }

    /** "The last x" is how a claim says where a march stopped. */
    private boolean tellsWhereItStops() {
        return OF_AN_END.contains(reduction)
                && table.declaredCoordinate()
                        .or(() -> Coordinates.find(table, quantity))
                        .filter(along -> quantity.plain().isPresent()
                                && quantity.plain().equals(table.table().find(along.text())))
                        .isPresent();
    }

    /** The first and last of a sweep are the cases that the feature lists first and last. */
    private boolean isListedEnd() {
        return table.origin().isSweep() && isEnd();
    }

    private boolean isEnd() {
        return reduction == Reduction.FIRST || reduction == Reduction.LAST;
    }

    private boolean needsCurve() {
        return ON_A_CURVE.contains(reduction) && !isListedEnd();
    }

    private Optional<Quantity> coordinate() {
        Optional<Quantity> named =
                subject.coordinate().or(() -> subject.range().map(range -> new Quantity(range.column())));
        if (named.isPresent() || table.table().rowCount() == 1) {
            return named.or(table::declaredCoordinate);
        }
        // The rows of a lone column can be read in no other way than in order.
        boolean lone = isEnd() && table.table().columns().size() == 1;
        return needsCurve() && !lone
                ? Optional.of(Coordinates.require(table, quantity, isEnd()))
                : Coordinates.find(table, quantity).filter(any -> !lone);
    }

    private Places within(Range span, Optional<BoundQuantity> coordinate, boolean interpolated) {
        BoundQuantity column = bind(new Quantity(span.column()));
        Series along = new Series(quantity.text(), column.text(), column.values(), quantity.values());
        along.requireFiniteCoordinate();
        int[] order = table.order(along);
        boolean mustBeCurve =
                needsCurve() && coordinate.map(BoundQuantity::text).orElse("").equals(column.text());
        if (interpolated && !table.isPartial()) {
            // Rows in no order that still make one curve have neighbours too.
            int[] sorted =
                    mustBeCurve || SampledCurve.isPossible(along, order) ? order : TableChange.Sorted.order(along.x());
            if (mustBeCurve || SampledCurve.isPossible(along, sorted)) {
                return SampledCurve.over(along, sorted, span.from(), span.to()).throughout(span);
            }
        }
        if (!table.isPartial()) {
            SampledCurve.requireCovers(span.column(), distinct(along.x()), span.from(), span.to());
        }
        int[] rows = IntStream.range(0, along.x().length)
                .filter(row -> span.holds(along.x()[row]))
                .toArray();
        if (rows.length == 0) {
            throw Resampler.noPoint(table, "the result has no row in the range");
        }
        return Places.rows(rows);
    }

    private double reduce(Series rows, Optional<BoundQuantity> coordinate) {
        double[] y = rows.y();
        if (needsCurve() && coordinate.isPresent()) {
            int[] order = table.origin().isSweep()
                    ? TableChange.Sorted.order(rows.x())
                    : IntStream.range(0, y.length).toArray();
            return reduce(SampledCurve.through(rows, order), coordinate.get());
        }
        int largest = Comparison.argMax(y);
        int smallest = Comparison.argMax(Arrays.stream(y).map(value -> -value).toArray());
        return switch (reduction) {
            case LARGEST -> y[largest];
            case SMALLEST -> y[smallest];
            case RANGE -> y[largest] - y[smallest];
            case PLACE_OF_LARGEST -> place(rows, y[largest]);
            case PLACE_OF_SMALLEST -> place(rows, y[smallest]);
            case LAST -> y[y.length - 1];
            case RMS -> Math.abs(y[0]);
            case FIRST, MEAN, AT, NONE -> y[0];
        };
    }

    private double reduce(SampledCurve curve, BoundQuantity coordinate) {
        if (!isEnd()) {
            return reduction == Reduction.MEAN
                    ? curve.average(value -> value)
                    : Math.sqrt(curve.average(value -> value * value));
        }
        double[] written = coordinate.values();
        if (written[0] > written[written.length - 1]) {
            warnings.add(
                    coordinate.text() + " falls from row to row, but first and last mean its lowest and highest value."
                            + " To be plain, write \"" + new Quantity(quantity.text()).quoted() + " at "
                            + coordinate.text() + " = NUMBER\".");
        }
        return reduction == Reduction.FIRST ? curve.first() : curve.last();
    }

    /** Of several places that share an extreme value, the lowest, whatever the order of the rows. */
    private double place(Series rows, double extreme) {
        Range places = Range.covering(
                rows.coordinate(),
                IntStream.range(0, rows.y().length)
                        .filter(i -> rows.y()[i] == extreme)
                        .mapToDouble(i -> rows.x()[i])
                        .toArray());
        if (places.from() < places.to()) {
            warnings.add(quantity.text() + " has that value at several places, for " + places
                    + ", and the lowest was taken");
        }
        return places.from();
    }

    private Coverage coverage(Series rows, boolean toExtent) {
        if (rows.coordinate().isEmpty()) {
            return Coverage.of(rows.y().length);
        }
        Optional<Range> claimed = subject.range().filter(range -> range.column().equals(rows.coordinate()));
        Range span = claimed.orElseGet(() -> Range.covering(rows.coordinate(), rows.x()));
        double[] x = distinct(DoubleStream.concat(Arrays.stream(rows.x()), DoubleStream.of(span.from(), span.to()))
                .toArray());
        Coverage coverage = Coverage.along(
                rows.coordinate(),
                rows.x(),
                IntStream.range(1, x.length - (table.endsFarInStream(x[x.length - 1], rows.coordinate()) ? 1 : 0))
                        .mapToDouble(i -> x[i] - x[i - 1])
                        .max()
                        .orElse(0));
        boolean averaged = reduction == Reduction.MEAN || reduction == Reduction.RMS;
        boolean hasSpan = subject.range().isPresent()
                || (toExtent && table.coveredExtent().isPresent());
        if (averaged || (hasSpan && !table.hasChosenRows())) {
            warnings.addAll(coverage.gapWarning(span));
        }
        return coverage;
    }

    private BoundQuantity bind(Quantity wanted) {
        BoundQuantity bound = table.bind(wanted);
        warnings.addAll(bound.warnings());
        return bound;
    }

    private static double[] distinct(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
    }
}
