package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.shearproof.evidence.Subject.Reduction;
import org.shearproof.reference.DataSet;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Column;
import org.shearproof.table.Names;
import org.shearproof.table.Table;

/** Sets a subject beside a data set. The result is interpolated onto the data's points, never the other way. */
@API(status = INTERNAL)
public final class DataPairing {
    private static final String AMOUNT =
            "(?:\\+/-|\\+-|±)\\s*([\\d.]+(?:[eE][-+]?\\d+)?\\s*%?)(?=\\s*(?:$|;|,(?!\\d)|\\(|\\.$))";
    private static final Pattern NAMED_UNCERTAINTY = Pattern.compile("([^\\s,;:]+)\\s*" + AMOUNT);
    private static final Pattern SOLE_UNCERTAINTY =
            Pattern.compile("(?:\\+/-|\\+-|±)?\\s*([\\d.]+(?:[eE][-+]?\\d+)?\\s*%?)");

    private final Subject subject;
    private final DataSet data;
    private final Quantity column;
    private final Table rows;
    private final boolean ownColumn;
    private final boolean ownHeader;

    /** Checks everything that can be checked without a result. */
    public DataPairing(Subject subject, DataSet data, Quantity column, DataChoice choice) {
        this.subject = subject;
        this.data = data;
        this.column = column;
        Table chosen = choice.from(data);
        // What the data state of a column says nothing of one that a step has rescaled.
        ownHeader = !choice.defines(column.text());
        ownColumn = chosen.has(column + "_uncertainty") && (ownHeader || choice.defines(column + "_uncertainty"));
        column.of(chosen);
        subject.coordinate().ifPresent(coordinate -> coordinate.of(chosen));
        Optional<Range> range = subject.reduction() == Reduction.AT
                ? subject.coordinate().map(c -> new Range(c.text(), subject.position(), subject.position()))
                : subject.range().filter(r -> subject.reduction() == Reduction.NONE);
        rows = range.map(r -> DataChoice.rowsIn(r, chosen)).orElse(chosen);
    }

    public boolean statesUncertainty() {
        return ownColumn || headerUncertainty().isPresent();
    }

    public Points points(ResultView result) {
        boolean pointwise = subject.reduction() == Reduction.NONE || subject.reduction() == Reduction.AT;
        Optional<Quantity> coordinate = pointwise ? coordinate(result) : Optional.empty();
        Column wanted = column.of(rows);
        Column along = coordinate.orElse(column).of(rows);
        Table kept = rows.where(row -> !wanted.isEmpty(row) && !along.isEmpty(row));
        if (kept.rowCount() == 0) {
            throw new UnmetException("no point was compared: " + data.name() + " has no value of " + column
                    + subject.range().map(range -> " for " + range).orElse(" in the rows chosen"));
        }
        double[] reference = finite(kept, column);
        Series curve = coordinate.map(c -> result.series(subject.quantity(), c)).orElseGet(() -> single(result));
        double[] x = coordinate.map(c -> finite(kept, c)).orElseGet(() -> ones(reference.length));
        Series values = curve.at(x);
        return new Points(
                values.quantity(),
                values.coordinate(),
                x,
                values.y(),
                reference,
                values::where,
                rows.rowCount() - kept.rowCount(),
                uncertainty(kept, reference),
                curve);
    }

    private Series single(ResultView result) {
        return Series.single(subject.quantity().text(), subject.value(result));
    }

    /** The named coordinate, else the range's, else the data's first column that the result also has. */
    private Optional<Quantity> coordinate(ResultView result) {
        if (subject.coordinate().isPresent()) {
            return subject.coordinate();
        }
        var tables = result.tablesWith(subject.quantity());
        Optional<Quantity> shared = subject.range()
                .map(range -> new Quantity(range.column()))
                .filter(c -> tables.stream().anyMatch(c::isIn))
                .or(() -> rows.names().stream()
                        .filter(name -> !isClaimed(name))
                        .map(Names::withoutUnit)
                        .map(Quantity::new)
                        .filter(c -> tables.stream().anyMatch(table -> table.has(c.text())))
                        .findFirst());
        if (shared.isEmpty() && tables.stream().allMatch(table -> table.rowCount() != 1)) {
            throw new BadInputException("the result has none of the other columns of " + data.name() + " ("
                    + String.join(", ", rows.names()) + "), so there is no coordinate to compare along");
        }
        return shared;
    }

    private boolean isClaimed(String name) {
        return rows.find(name).equals(rows.find(column.text()))
                || Names.loose(name).equals(Names.loose(subject.quantity().text()))
                || (column.variables().size() == 1
                        && rows.find(name).equals(rows.find(column.variables().get(0))));
    }

    private static double[] finite(Table table, Quantity quantity) {
        double[] values = quantity.of(table).toArray();
        for (int row = 0; row < values.length; row++) {
            if (!Double.isFinite(values[row])) {
                throw new UnmetException(table.place(row) + ": the reference's " + quantity + " is " + values[row]);
            }
        }
        return values;
    }

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    private double[] uncertainty(Table kept, double[] reference) {
        if (ownColumn) {
            double[] stated = kept.finiteValues(column + "_uncertainty");
            boolean percent = kept.column(column + "_uncertainty").name().matches(".*(%|per ?cent).*");
            return IntStream.range(0, stated.length)
                    .mapToDouble(i -> Math.abs(percent ? stated[i] * reference[i] / 100 : stated[i]))
                    .toArray();
        }
        return headerUncertainty()
                .map(stated -> Arrays.stream(reference).map(stated::around).toArray())
                .orElse(new double[0]);
    }

    /** Finds {@code cf +/-5%} in the header's {@code uncertainty} line, or a lone amount that holds for all. */
    private Optional<Tolerance> headerUncertainty() {
        String line = ownHeader ? data.about("uncertainty") : "";
        for (Matcher named = NAMED_UNCERTAINTY.matcher(line); named.find(); ) {
            if (Names.loose(named.group(1)).equals(Names.loose(column.text()))) {
                return Optional.of(Tolerance.parse(named.group(2).replaceFirst("\\.$", "")));
            }
        }
        Matcher sole = SOLE_UNCERTAINTY.matcher(line);
        return sole.matches() ? Optional.of(Tolerance.parse(sole.group(1))) : Optional.empty();
    }
}
