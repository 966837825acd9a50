package org.shearproof.run;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.shearproof.evidence.Allowance;
import org.shearproof.evidence.Allowance.Statistic;
import org.shearproof.evidence.Baseline;
import org.shearproof.evidence.Claim.Verdict;
import org.shearproof.evidence.Comparison;
import org.shearproof.evidence.UnmetException;
import org.shearproof.flow.Case;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.reference.Catalogue;
import org.shearproof.scenario.BaselineResults;
import org.shearproof.scenario.Plan;
import org.shearproof.table.BadInputException;
import org.shearproof.table.SafeFiles;
import org.shearproof.table.TextFile;

/** Records the baselines that a suite uses. Nothing is written unless every one of them could be solved. */
@API(status = STABLE)
public final class Baselines {
    private Baselines() {}

    /**
     * Returns a line for each baseline, saying what changed.
     *
     * @throws NoSolutionException if a result could not be had
     */
    public static List<String> record(Validation validation) {
        Catalogue catalogue = validation.catalogue();
        // A scenario that could not be read to its end may have a baseline further on.
        List<Plan> plans = validation.plans(validation.suite(), catalogue).stream()
                .filter(plan -> plan.usesBaseline() || plan.fault().isPresent())
                .toList();
        if (plans.isEmpty()) {
            throw new BadInputException("none of these scenarios uses a baseline");
        }
        CheckedSuite suite = CheckedSuite.of(plans, validation.bench(catalogue, job -> Case.of()), false)
                .requireSound();
        validation.solve(suite);
        BaselineResults results = new BaselineResults(suite.bench());
        List<String> faults = plans.stream()
                .flatMap(plan -> results.gather(plan).stream())
                .filter(claim -> claim.verdict() != Verdict.HELD)
                .map(claim -> claim.place() + ": " + claim.explanation())
                .toList();
        if (!faults.isEmpty()) {
            throw new NoSolutionException("no baseline was written:\n" + String.join("\n", faults));
        }
        return results.wanted().stream()
                .map(wanted -> wanted.name() + ": " + update(wanted.file(), wanted.baseline()))
                .toList();
    }

    private static String update(Path file, Baseline baseline) {
        String change = "new";
        if (Files.exists(file)) {
            // A file that is no baseline, or a newer one, is refused here and so never overwritten.
            Baseline old = Baseline.read(file);
            try {
                // Round-off differs between machines, and is no reason to touch a file.
                if (old.compare(baseline, Allowance.within("1e-7%", Statistic.EACH))
                        .holds()) {
                    return "unchanged";
                }
                Comparison comparison = old.compare(baseline, Allowance.within(Baseline.TOLERANCE, Statistic.EACH));
                change =
                        comparison.holds() ? "changed, by less than the allowance" : "changed: " + comparison.failure();
            } catch (UnmetException e) {
                change = "changed: " + e.getMessage();
            }
        }
        SafeFiles.write(file, baseline.text());
        return change + "\n  wrote " + TextFile.display(file);
    }
}
