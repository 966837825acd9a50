package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.shearproof.evidence.Subject.Reduction;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Table;

/** Sets a subject beside a reference that is a number, a formula or another result. */
@API(status = INTERNAL)
public final class Pairing {
    private Pairing() {}

    public static Points withNumber(Subject subject, ResultView result, double number) {
        Series values = subject.in(result);
        double[] reference = new double[values.x().length];
        Arrays.fill(reference, number);
        boolean along = subject.reduction() == Reduction.AT;
        return Points.of(
                values,
                reference,
                along ? result.series(subject.quantity(), subject.coordinate().orElseThrow()) : values);
    }

    /** The formula is evaluated at the result's own points. */
    public static Points withFormula(Subject subject, ResultView result, Quantity formula) {
        List<Quantity> needs = formula.variables().isEmpty() ? List.of() : List.of(formula);
        if (needs.isEmpty() || result.summaryWith(needs).isPresent()) {
            Table constants =
                    result.summaryWith(needs).orElse(Table.rows("one").add(1).build());
            if (constants.rowCount() == 1 && !inOneTable(subject, result, needs)) {
                return withNumber(subject, result, formula.of(constants).get(0));
            }
        }
        if (subject.reduction() != Reduction.NONE) {
            return withNumber(subject, result, subject.about(formula).value(result));
        }
        Table table = subject.table(result, needs);
        int[] rows = subject.rows(result, table);
        Series values =
                result.series(table, subject.quantity(), subject.axis(table)).pick(rows);
        return Points.of(
                values,
                result.series(table, formula, Optional.empty()).pick(rows).y(),
                values);
    }

    /** The other result's points are the reference's. */
    public static Points withResult(Subject subject, ResultView result, Quantity column, ResultView other) {
        Series reference = subject.about(column).in(other);
        if (reference.coordinate().isEmpty() || subject.reduction() != Reduction.NONE) {
            return withNumber(subject, result, subject.about(column).value(other));
        }
        Series curve = result.series(subject.quantity(), new Quantity(reference.coordinate()));
        if (reference.x().length == 0) {
            throw new UnmetException("no point was compared: the other result has no row in the range");
        }
        return Points.of(curve.at(reference.x()), reference.y(), curve);
    }

    /** The subject's values in another result, at points that were compared already. */
    public static double[] again(Points points, Subject subject, ResultView result) {
        if (!points.coordinate().isEmpty()) {
            return result.series(subject.quantity(), new Quantity(points.coordinate()))
                    .at(points.x())
                    .y();
        }
        double[] values = subject.in(result).y();
        return values.length == 1
                ? Arrays.stream(points.x()).map(x -> values[0]).toArray()
                : values;
    }

    private static boolean inOneTable(Subject subject, ResultView result, List<Quantity> needs) {
        try {
            subject.table(result, needs);
            return !needs.isEmpty();
        } catch (BadInputException apart) {
            return false;
        }
    }
}
