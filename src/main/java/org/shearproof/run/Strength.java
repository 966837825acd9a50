package org.shearproof.run;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.Claim.Cause;
import org.shearproof.evidence.Claim.Verdict;
import org.shearproof.flow.Case;
import org.shearproof.flow.Job;
import org.shearproof.flow.Key;
import org.shearproof.reference.Catalogue;
import org.shearproof.scenario.CheckedPlan;
import org.shearproof.scenario.Judge;
import org.shearproof.scenario.Workbench;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Names;
import org.shearproof.table.Numbers;

/** Moves each model constant 5% each way, and finds the claims that notice. */
@API(status = STABLE)
public final class Strength {
    private static final List<Double> FACTORS = List.of(0.95, 1.05);

    private Strength() {}

    /**
     * What one wrong constant did.
     *
     * @param flows the flows in which it was moved
     * @param catching the claims that held with the right value, and fail with this
     */
    @API(status = STABLE)
    public record Finding(String constant, List<String> flows, double factor, List<Claim> catching) {
        public List<Claim> withoutBaselines() {
            return catching.stream()
                    .filter(claim -> !claim.source().isBaseline())
                    .toList();
        }
    }

    /** Tries the named constants, or all if none is named. The listener hears of each finding as it is made. */
    public static List<Finding> measure(Validation validation, List<String> names, Consumer<Finding> listener) {
        Catalogue catalogue = validation.catalogue();
        CheckedSuite suite = CheckedSuite.of(
                        validation.plans(validation.suite(), catalogue),
                        validation.bench(catalogue, job -> Case.of()),
                        false)
                .requireSound();
        Map<String, Key<?>> constants = new TreeMap<>();
        suite.jobs().stream()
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
        CheckedSuite used = suite.only(plan -> constants.values().stream().anyMatch(key -> uses(plan.jobs(), key)));
        Set<String> held = validation.judge(used, new Judge(suite.bench())).stream()
                .filter(claim -> claim.verdict() == Verdict.HELD)
                .map(Claim::id)
                .collect(Collectors.toSet());
        List<Finding> findings = new ArrayList<>();
        for (Key<?> key : constants.values()) {
            for (double factor : FACTORS) {
                findings.add(move(key, factor, validation, suite.only(plan -> uses(plan.jobs(), key)), held));
                listener.accept(findings.get(findings.size() - 1));
            }
        }
        return findings;
    }

    private static Finding move(
            Key<?> key, double factor, Validation validation, CheckedSuite suite, Set<String> held) {
        Workbench bench = validation.bench(
                suite.bench().catalogue(),
                job -> value(job, key)
                        .map(value -> Case.of().with(key.name(), Numbers.rounded(value * factor, 12)))
                        .orElse(Case.of()));
        // A value that is refused as out of range was never tried, so it was not caught.
        CheckedSuite moved = CheckedSuite.of(
                        suite.plans().stream().map(CheckedPlan::plan).toList(), bench, false)
                .only(plan -> plan.fault().isEmpty());
        List<Claim> claims = validation.judge(moved, new Judge(bench));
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
