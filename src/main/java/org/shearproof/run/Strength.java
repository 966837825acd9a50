package org.shearproof.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.Claim.Cause;
import org.shearproof.evidence.Claim.Verdict;
import org.shearproof.flow.Case;
import org.shearproof.flow.Job;
import org.shearproof.flow.Key;
import org.shearproof.steps.Bench;
import org.shearproof.steps.Overrides;
import org.shearproof.steps.Pass;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Names;
import org.shearproof.table.Numbers;

/** Moves each model constant 5% each way, and finds the claims that notice. */
public final class Strength {
    private static final List<Double> FACTORS = List.of(0.95, 1.05);

    private Strength() {}

    /**
     * What one wrong constant did.
     *
     * @param flows the flows in which it was moved
     * @param catching the claims that held with the right value, and fail with this
     */
    public record Finding(String constant, List<String> flows, double factor, List<Claim> catching) {
        public List<Claim> withoutBaselines() {
            return catching.stream()
                    .filter(claim -> !claim.source().isBaseline())
                    .toList();
        }
    }

    /** Tries the named constants, or all if none is named. The listener hears of each finding as it is made. */
    public static List<Finding> measure(Validation validation, List<String> names, Consumer<Finding> listener) {
        Suite suite = validation.suite();
        Pass check = validation.checked(suite, new Overrides(validation.settings()));
        Map<String, Key<?>> constants = new TreeMap<>();
        suite.scenarios().stream()
                .flatMap(scenario -> check.jobs(scenario).stream())
                .flatMap(job -> job.constants().keySet().stream())
                .forEach(key -> constants.putIfAbsent(identity(key), key));
        List<String> known =
                constants.values().stream().map(Key::name).distinct().toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new BadInputException(
                        "these scenarios use no model constant \"" + name + "\"." + Names.hint(name, known));
            }
        }
        constants.values().removeIf(key -> !names.isEmpty() && !names.contains(key.name()));
        if (constants.isEmpty()) {
            throw new BadInputException("these scenarios use no model constant");
        }
        Suite used = suite.only(s -> constants.values().stream().anyMatch(key -> uses(check.jobs(s), key)));
        Set<String> held =
                validation.solve(used, check, new Pass(check.bench(), Pass.Purpose.JUDGE, false)).claims().stream()
                        .filter(claim -> claim.verdict() == Verdict.HELD)
                        .map(Claim::id)
                        .collect(Collectors.toSet());
        List<Finding> findings = new ArrayList<>();
        for (Key<?> key : constants.values()) {
            for (double factor : FACTORS) {
                findings.add(move(key, factor, validation, suite.only(s -> uses(check.jobs(s), key)), held));
                listener.accept(findings.get(findings.size() - 1));
            }
        }
        return findings;
    }

    private static Finding move(Key<?> key, double factor, Validation validation, Suite suite, Set<String> held) {
        Bench bench = validation.bench(new Overrides(
                validation.settings(),
                job -> value(job, key)
                        .map(value -> Case.of().with(key.name(), Numbers.rounded(value * factor, 12)))
                        .orElse(Case.of())));
        Pass check = CucumberRun.run(suite, new Pass(bench, Pass.Purpose.CHECK, false), 1);
        List<Claim> claims = validation
                .solve(suite, check, new Pass(bench, Pass.Purpose.JUDGE, false))
                .claims();
        // A value that is refused as out of range was never tried, so it was not caught.
        return new Finding(
                key.name(),
                claims.stream()
                        .map(claim -> claim.context().flow())
                        .distinct()
                        .sorted()
                        .toList(),
                factor,
                claims.stream()
                        .filter(claim -> held.contains(claim.id())
                                && claim.verdict() == Verdict.FAILED
                                && claim.outcome().cause() != Cause.BAD_INPUT)
                        .toList());
    }

    private static boolean uses(List<Job> jobs, Key<?> key) {
        return jobs.stream().anyMatch(job -> value(job, key).isPresent());
    }

    /** A constant of zero, such as a term that a model lacks, cannot be moved by a factor. */
    private static Optional<Double> value(Job job, Key<?> key) {
        return job.constants().entrySet().stream()
                .filter(entry -> identity(entry.getKey()).equals(identity(key)) && entry.getValue() != 0)
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Two models may each have a constant of one name. */
    private static String identity(Key<?> key) {
        return key.name() + ": " + key.meaning();
    }
}
