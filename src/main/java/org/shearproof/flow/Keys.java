package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.Optional;
import org.apiguardian.api.API;
import org.shearproof.table.Numbers;

/** The keys that mean the same in every flow that takes them. */
@API(status = STABLE)
public final class Keys {
    /** Every flow takes this one; a solver reads it without declaring it. */
    public static final Key<Double> REFINE = Key.number(
                    "refine", "", Range.between(0.1, 100), "A factor on all resolution: 2 halves every step.")
            .orElse(1)
            .numerical();

    public static final Key<double[]> STATIONS =
            Key.numbers("stations", "L", Range.ANY, "Report exactly these positions, and not the march's own.");

    public static final Key<Double> PROFILE_AT =
            Key.number("profile-at", "L", Range.ANY, "Where the profile is taken. By default, at the last station.");

    private Keys() {}

    /** The requested stations, rising and distinct, after checking that they lie within the march. */
    public static Optional<double[]> stations(Inputs inputs, double first, double last) {
        return inputs.find(STATIONS)
                .map(stations -> Arrays.stream(stations)
                        .map(x -> within(STATIONS, x, first, last))
                        .sorted()
                        .distinct()
                        .toArray());
    }

    /** The requested position of the profile, after checking that it lies within the march. */
    public static Optional<Double> profileAt(Inputs inputs, double first, double last) {
        return inputs.find(PROFILE_AT).map(x -> within(PROFILE_AT, x, first, last));
    }

    private static double within(Key<?> key, double x, double first, double last) {
        if (x < first || x > last) {
            throw new BadKeyException(
                    key.name(),
                    key.name() + ": " + Numbers.brief(x) + " lies outside the flow, which runs from "
                            + Numbers.brief(first) + " to " + Numbers.brief(last));
        }
        return x;
    }
}
