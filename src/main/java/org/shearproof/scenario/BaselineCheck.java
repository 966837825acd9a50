package org.shearproof.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.shearproof.evidence.Baseline;
import org.shearproof.evidence.Source;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Checksum;

/** The claim that a result has not changed. It never writes a baseline. */
final class BaselineCheck {
    private final Assertion.Unchanged claim;
    private final Results results;

    BaselineCheck(Assertion.Unchanged claim, Workbench bench) {
        this.claim = claim;
        results = new Results(bench);
    }

    /** What the baseline would hold if it were recorded now. */
    Baseline current() {
        return Baseline.of(results.solution(results.settled(claim.result())));
    }

    Finding find() {
        String name = claim.baseline().name();
        Baseline now = current();
        Path file = claim.baseline()
                .file()
                .orElseThrow(() -> new BadInputException(
                        "there is no baseline \"" + name + "\": record it with \"shearproof baseline\""));
        return Finding.of(
                Baseline.read(file).compare(now, claim.allowance()),
                "the result has changed from baseline " + name,
                results.solution(results.settled(claim.result())).notes(),
                null);
    }

    static Source source(NamedBaseline baseline) {
        return new Source(
                baseline.name(),
                Source.BASELINE,
                Map.of(),
                baseline.file().map(BaselineCheck::checksum).orElse(""),
                List.of());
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
