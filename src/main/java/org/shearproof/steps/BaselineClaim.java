package org.shearproof.steps;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.shearproof.evidence.Allowance;
import org.shearproof.evidence.Allowance.Statistic;
import org.shearproof.evidence.Baseline;
import org.shearproof.evidence.Claim.Cause;
import org.shearproof.evidence.Claim.Outcome;
import org.shearproof.evidence.Comparison;
import org.shearproof.evidence.Source;
import org.shearproof.flow.Solution;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Checksum;

/** The claim that a result has not changed. It never writes a baseline: it only hands the result to a recording pass. */
final class BaselineClaim {
    private BaselineClaim() {}

    static Statement statement(Trial trial, String name, String tolerance) {
        Look look = trial.solved();
        Allowance allowance = Allowance.within(tolerance, Statistic.EACH);
        if (allowance.form() == Allowance.Form.STATED) {
            throw new BadInputException("a baseline states no uncertainty");
        }
        String fileName = Baseline.fileName(name);
        Optional<Path> file = trial.bench.catalogue().baselineFolders().stream()
                .map(folder -> folder.resolve(fileName))
                .filter(Files::exists)
                .findFirst();
        Supplier<Outcome> test = () -> {
            Solution solution = look.solution(trial.bench);
            Baseline now = Baseline.of(solution);
            if (trial.pass.purpose() == Pass.Purpose.RECORD) {
                // A result with no points, or one that is not finite, could never be matched.
                now.compare(now, allowance);
                trial.pass.record(name, now);
                return Outcome.of(Cause.NONE, "", List.of());
            }
            Comparison comparison = Baseline.read(file.orElseThrow(() -> new BadInputException(
                            "there is no baseline \"" + name + "\": record it with \"shearproof baseline\"")))
                    .compare(now, allowance);
            return Statement.judged(comparison, "the result has changed from baseline " + name, solution.notes())
                    .with(comparison, null);
        };
        Source source = new Source(
                name,
                Source.BASELINE,
                Map.of(),
                file.map(BaselineClaim::checksum).orElse(""),
                List.of());
        return new Statement("baseline " + name, source, allowance, Optional.empty(), List.of(look), List.of(), test);
    }

    private static String checksum(Path file) {
        try {
            return Checksum.of(Baseline.read(file).text());
        } catch (BadInputException damaged) {
            // The claim itself reports the damage.
            return "";
        }
    }
}
