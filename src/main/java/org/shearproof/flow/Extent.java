package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;

/** The stretch of a flow that one of its tables must cover. */
@API(status = STABLE)
public sealed interface Extent {
    /** The share of an extent that a result may miss at each end, which leaves room for cell centres. */
    double MARGIN = 0.02;

    /** An end that the case does not fix. */
    ToDoubleFunction<Case> OPEN = given -> Double.NaN;

    /** The extent as the manual and a failure tell it. */
    String words();

    /** The lower end in a case, or NaN if the case does not fix it. */
    default double from(Case given) {
        return Double.NaN;
    }

    /** The upper end in a case, or NaN if the case does not fix it. */
    default double to(Case given) {
        return Double.NaN;
    }

    /** Whether a result leaves a part of the extent out. */
    boolean isMissedBy(Rows rows, Case given);

    /**
     * A table that is held to an extent.
     *
     * @param along its coordinate in each row; none if it lacks that column
     * @param separation where the result says that the flow separates, or NaN
     */
    @API(status = STABLE)
    record Rows(Table table, double[] along, double separation) {
        double lowest() {
            return Arrays.stream(along).min().orElse(Double.NaN);
        }

        double highest() {
            return Arrays.stream(along).max().orElse(Double.NaN);
        }

        boolean isOnePoint() {
            return table.rowCount() < 2 || lowest() == highest();
        }

        /** Comparisons with NaN are false, so an end that is not known is never missed. */
        boolean misses(double from, double to, double margin) {
            double length = (Double.isNaN(to) ? highest() : to) - (Double.isNaN(from) ? lowest() : from);
            double slack = Math.max(margin * length * (1 + 1e-9), from == to ? 1e-6 * Math.abs(to) : 0);
            return lowest() > from + slack || highest() < to - slack;
        }
    }

    static Extent between(String words, ToDoubleFunction<Case> from, ToDoubleFunction<Case> to) {
        return new Interval(words, from, to, given -> 0);
    }

    /** The number that a case gives a key; the fallback if it gives none. */
    static double number(Case given, String key, double fallback) {
        return given.find(key)
                .map(text -> Numbers.tryParse(text).orElse(Double.NaN))
                .orElse(fallback);
    }

    /** No extent. */
    @API(status = STABLE)
    record Any() implements Extent {
        @Override
        public String words() {
            return "";
        }

        @Override
        public boolean isMissedBy(Rows rows, Case given) {
            return false;
        }
    }

    /**
     * From one position to another.
     *
     * @param unresolved how far from the lower end the case's model begins, as wall functions do
     */
    @API(status = STABLE)
    record Interval(
            String words, ToDoubleFunction<Case> lower, ToDoubleFunction<Case> upper, ToDoubleFunction<Case> unresolved)
            implements Extent {
        @Override
        public double from(Case given) {
            return lower.applyAsDouble(given);
        }

        @Override
        public double to(Case given) {
            return upper.applyAsDouble(given);
        }

        @Override
        public boolean isMissedBy(Rows rows, Case given) {
            return rows.isOnePoint() || rows.misses(from(given) + unresolved.applyAsDouble(given), to(given), MARGIN);
        }
    }

    /** Along a march: every station that the case lists, or else from its start to its end. */
    @API(status = STABLE)
    record March(String words, ToDoubleFunction<Case> start, ToDoubleFunction<Case> end, double margin)
            implements Extent {
        @Override
        public double from(Case given) {
            return Arrays.stream(stations(given)).min().orElse(start.applyAsDouble(given));
        }

        @Override
        public double to(Case given) {
            return Arrays.stream(stations(given)).max().orElse(end.applyAsDouble(given));
        }

        @Override
        public boolean isMissedBy(Rows rows, Case given) {
            int asked = stations(given).length;
            if (asked > 0) {
                return rows.table().rowCount() < asked || rows.misses(from(given), to(given), MARGIN);
            }
            boolean stopped = !Double.isNaN(rows.separation()) && !(rows.highest() >= to(given));
            return stopped || rows.isOnePoint() || rows.misses(from(given), to(given), margin);
        }

        /** The positions that a case lists. */
        public static double[] stations(Case given) {
            return given.find(Keys.STATIONS.name()).stream()
                    .flatMap(list -> Arrays.stream(list.split("[,\\s]+", -1)))
                    .flatMapToDouble(item -> Numbers.tryParse(item).stream())
                    .distinct()
                    .toArray();
        }
    }

    /**
     * From a wall or an axis out to the surrounding stream, whose distance only the result can tell.
     *
     * @param ratio the column that says how near the stream's the speed is
     * @param inStream its value there
     * @param resolved whether the case's model reaches the wall
     */
    @API(status = STABLE)
    record ToStream(String words, String ratio, double inStream, Predicate<Case> resolved) implements Extent {
        @Override
        public boolean isMissedBy(Rows rows, Case given) {
            if (rows.isOnePoint() || (resolved.test(given) && rows.misses(0, Double.NaN, MARGIN))) {
                return true;
            }
            double[] along = rows.along();
            double outermost = rows.highest();
            int last = IntStream.range(0, along.length)
                    .filter(row -> along[row] == outermost)
                    .findFirst()
                    .orElse(-1);
            if (last >= 0 && rows.table().has(ratio)) {
                return Math.abs(rows.table().column(ratio).get(last) - inStream) > MARGIN;
            }
            return last >= 0
                    && rows.table().has("u")
                    && stillChanges(along, rows.table().values("u"), last);
        }

        /** Without the ratio: at its last slope, the speed would change by over twice the margin in half the width. */
        private static boolean stillChanges(double[] y, double[] u, int last) {
            double inner = 0.9 * y[last];
            int before = IntStream.range(0, y.length)
                    .filter(row -> y[row] <= inner)
                    .reduce((a, b) -> y[b] > y[a] ? b : a)
                    .orElse(last);
            DoubleSummaryStatistics speeds = Arrays.stream(u).summaryStatistics();
            double change = Math.abs((u[last] - u[before]) / (y[last] - y[before])) * y[last] / 2;
            return change > 2 * MARGIN * (speeds.getMax() - speeds.getMin());
        }
    }
}
