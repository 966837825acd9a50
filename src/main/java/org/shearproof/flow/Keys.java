package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;
import static org.assertj.core.api.Assertions.within;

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

    public static final Key<Double> VISCOSITY =
            Key.number("viscosity", "L²/T", Range.POSITIVE, "The kinematic viscosity.");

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

    /** A count times {@code refine}. */
    public static int refined(Inputs inputs, Key<Integer> key, double count, int most) {
        long refined = Math.round(count * inputs.get(REFINE));
        if (refined < 2 || refined > most) {
            throw new BadKeyException(
                    inputs.has(REFINE) ? REFINE.name() : key.name(),
                    key.name() + " times refine comes to " + refined + ", and must be from 2 to " + most);
        }
        return (int) refined;
    }

    /** Rejects a case that sets {@code key} together with any of its alternatives. */
    public static void exclusive(Inputs inputs, Key<?> key, Key<?>... alternatives) {
        Arrays.stream(alternatives)
                .filter(other -> inputs.has(key) && inputs.has(other))
                .findFirst()
                .ifPresent(other -> {
                    throw new BadKeyException(
                            other.name(), "give " + key.name() + " or " + other.name() + ", not both");
                });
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
