package org.shearproof.benchmarks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Solution;
import org.shearproof.table.BadInputException;

/** A case with its resolution keys, its error against the converged solution, and its rough time. */
record Setting(String keys, double error, double seconds) {
    /** Tries every combination of the choices, each written {@code key=a|b|c}. Those that give no answer are left out. */
    static List<Setting> survey(String base, ToDoubleFunction<Solution> error, String... choices) {
        List<String> cases = List.of(base);
        for (String choice : choices) {
            String key = choice.substring(0, choice.indexOf('=') + 1);
            cases = cases.stream()
                    .flatMap(
                            keys -> Arrays.stream(choice.substring(key.length()).split("\\|", -1))
                                    .map(value -> keys + " " + key + value))
                    .toList();
        }
        System.err.println("trying " + cases.size() + " settings of " + base);
        // All are solved before any is timed, so that the code is warm.
        Map<String, Double> errors = new LinkedHashMap<>();
        cases.forEach(keys -> errors.put(keys, error(keys, error)));
        errors.values().removeIf(size -> !Double.isFinite(size));
        return errors.entrySet().stream()
                .map(e -> new Setting(e.getKey(), e.getValue(), Timing.rough(e.getKey())))
                .toList();
    }

    static Setting fastest(List<Setting> settings, double error) {
        return settings.stream()
                .filter(setting -> setting.error <= error)
                .sorted(Comparator.comparingDouble(Setting::seconds))
                .limit(8)
                .map(setting -> new Setting(setting.keys, setting.error, Timing.rough(setting.keys)))
                .min(Comparator.comparingDouble(Setting::seconds))
                .orElseThrow(() -> new IllegalStateException("no setting reaches an error of " + error));
    }

    /** The worst relative difference from a converged solution, in one column. */
    static ToDoubleFunction<Solution> against(String converged, String table, String column) {
        double[] exact = Solve.of(converged).table(table).values(column);
        return solution -> {
            double[] values = solution.table(table).values(column);
            return values.length != exact.length
                    ? Double.NaN
                    : IntStream.range(0, exact.length)
                            .mapToDouble(i -> Math.abs(values[i] / exact[i] - 1))
                            .max()
                            .orElseThrow();
        };
    }

    private static double error(String keys, ToDoubleFunction<Solution> error) {
        try {
            return error.applyAsDouble(Solve.of(keys));
        } catch (NoSolutionException | BadInputException tooCoarse) {
            return Double.NaN;
        }
    }
}
