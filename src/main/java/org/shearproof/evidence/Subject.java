package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import org.apiguardian.api.API;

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
        return SubjectReader.read(this, result).values();
    }

    /** The subject's one value in a result. */
    public double value(ResultView result) {
        return SubjectReader.read(this, result).value();
    }

    /** The same along a coordinate, unless that is empty. */
    Subject along(String name) {
        return name.isEmpty()
                ? this
                : new Subject(quantity, Optional.of(new Quantity(name)), reduction, position, range);
    }
}
