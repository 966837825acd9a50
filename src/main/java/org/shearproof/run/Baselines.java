package org.shearproof.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.shearproof.evidence.Allowance;
import org.shearproof.evidence.Allowance.Statistic;
import org.shearproof.evidence.Baseline;
import org.shearproof.evidence.Claim.Verdict;
import org.shearproof.evidence.Comparison;
import org.shearproof.evidence.UnmetException;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.steps.Overrides;
import org.shearproof.steps.Pass;
import org.shearproof.table.BadInputException;
import org.shearproof.table.SafeFiles;
import org.shearproof.table.TextFile;

/** Records the baselines that a suite uses. Nothing is written unless every one of them could be solved. */
public final class Baselines {
    private static final Pattern STEP = Pattern.compile("the result is unchanged from baseline .*");

    private Baselines() {}

    /**
     * Returns a line for each baseline, saying what changed.
     *
     * @throws NoSolutionException if a result could not be had
     */
    public static List<String> record(Validation validation) {
        Suite suite = validation
                .suite()
                .only(s -> s.steps().stream()
                        .anyMatch(step -> STEP.matcher(step.text()).matches()));
        if (suite.entries().isEmpty()) {
            throw new BadInputException("none of these scenarios uses a baseline");
        }
        Pass check = validation.checked(suite, new Overrides(validation.settings()));
        Pass pass = validation.solve(suite, check, new Pass(check.bench(), Pass.Purpose.RECORD, false));
        List<String> faults = pass.claims().stream()
                .filter(claim -> claim.isRefusal() || (claim.source().isBaseline() && claim.verdict() != Verdict.HELD))
                .map(claim -> claim.place() + ": " + claim.explanation())
                .toList();
        if (!faults.isEmpty()) {
            throw new NoSolutionException("no baseline was written:\n" + String.join("\n", faults));
        }
        Path home = check.bench().catalogue().baselineHome();
        List<String> lines = new ArrayList<>();
        pass.baselines()
                .forEach((name, baseline) ->
                        lines.add(name + ": " + update(home.resolve(Baseline.fileName(name)), baseline)));
        return lines;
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
