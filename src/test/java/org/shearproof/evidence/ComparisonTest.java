package org.shearproof.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearproof.evidence.Allowance.Statistic;

class ComparisonTest {
    private static boolean holds(double result, double reference, String tolerance) {
        Series one = Series.single("q", result);
        return new Comparison(
                        Points.of(one, new double[] {reference}, one), Allowance.within(tolerance, Statistic.EACH))
                .holds();
    }

    @ParameterizedTest
    @CsvSource({
        "1.02, 1, 2%, true", "0.98, 1, 2%, true", "-1.02, -1, 2%, true", "1.0200001, 1, 2%, false",
                "1, 1.0203, 2%, true", "1.0203, 1, 2%, false",
        "0.3, 0.2, 0.1, true", "1e-300, 0, 2%, false", "0, 0, 2%, true", "1e-4, 0, 2% or 1e-4, true",
                "102, 100, 2% or 1e-4, true", "1.0000000000000002, 1, 0, false"
    })
    void theBoundaryPassesAndNothingBeyondIt(double result, double reference, String tolerance, boolean expected) {
        assertThat(holds(result, reference, tolerance)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"NaN, NaN", "NaN, 1", "1, NaN", "Infinity, Infinity", "1, -Infinity"})
    void whatIsNotFiniteCannotBeCompared(double result, double reference) {
        assertThatThrownBy(() -> holds(result, reference, "1e300")).isInstanceOf(UnmetException.class);
    }

    @Property(tries = 500, seed = "6")
    void aToleranceAcceptsJustWhatItSays(
            @ForAll @DoubleRange(min = -1e6, max = 1e6) double reference,
            @ForAll @DoubleRange(min = 0.01, max = 50) double percent,
            @ForAll @DoubleRange(min = 0.01, max = 10) double absolute,
            @ForAll @DoubleRange(min = -2, max = 2) double share) {
        double allowed = Math.max(absolute, Math.abs(reference) * percent / 100);
        double offset = Math.abs(share) == 1 ? 0.999 * share : share;
        assertThat(holds(reference + offset * allowed, reference, percent + "% or " + absolute))
                .isEqualTo(Math.abs(offset) < 1);
    }

    @Property(tries = 300, seed = "7")
    void aPowerLawGivesBackItsOrderAtAnyRatios(
            @ForAll @DoubleRange(min = 0.5, max = 5) double order,
            @ForAll @DoubleRange(min = 1.2, max = 3) double r21,
            @ForAll @DoubleRange(min = 1.2, max = 3) double r32) {
        double[] h = {1, r21, r21 * r32};
        GridSeries series = GridSeries.of(
                h,
                Arrays.stream(h).map(size -> 3 + 0.01 * Math.pow(size, order)).toArray());
        assertThat(series.order()).isCloseTo(order, within(1e-7));
        assertThat(series.extrapolated()).isCloseTo(3, within(1e-7));
    }
}
