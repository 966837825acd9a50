package org.shearproof.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.Claim.Cause;
import org.shearproof.evidence.Claim.Verdict;
import org.shearproof.evidence.RunRecord;
import org.shearproof.report.Report;
import org.shearproof.table.DataFile;
import org.shearproof.table.TextFile;
import picocli.CommandLine.Option;

/** Where a run's report goes, and the closing lines that point to it. */
final class ReportOptions {
    private static final int LISTED = 20;

    @Option(names = "--out", paramLabel = "DIR", description = "Write the report here (default: reports/latest).")
    private Path folder = Path.of("reports", "latest");

    @Option(
            names = "--accuracy",
            paramLabel = "DIR",
            description = "Also write ACCURACY.md and its figures here, to be committed.")
    private @Nullable Path accuracy;

    void requireWritable() {
        Report.requireWritable(folder);
    }

    /** Prints what did not hold, writes the report, and returns the exit status. */
    int finish(RunRecord run, PrintWriter out, PrintWriter err) {
        run.refusals().stream()
                .map(claim -> claim.outcome().message())
                .distinct()
                .forEach(err::println);
        for (Claim claim : run.claims()) {
            if (claim.verdict() == Verdict.FAILED && !claim.isRefusal()) {
                out.println("FAILED " + claim.place() + ": " + claim.context().scenario());
                out.println(claim.explanation().indent(2).stripTrailing());
                claim.outcome()
                        .notes()
                        .forEach(note -> out.println(("note: " + note).indent(4).stripTrailing()));
            }
        }
        run.claims().stream()
                .filter(claim -> claim.verdict() == Verdict.NOT_CHECKED
                        && claim.outcome().cause() != Cause.NOT_RUN)
                .collect(Collectors.groupingBy(
                        claim -> claim.outcome().message().lines().findFirst().orElse(""),
                        TreeMap::new,
                        Collectors.counting()))
                .entrySet()
                .stream()
                .limit(LISTED)
                .forEach(reason -> out.println("not checked (" + reason.getValue() + "): " + reason.getKey()));
        run.claims().stream()
                .flatMap(claim -> Stream.concat(claim.outcome().notes().stream(), claim.source().choices().stream()))
                .filter(note -> note.endsWith(DataFile.TITLE_NOTE))
                .distinct()
                .forEach(note -> err.println("note: " + note));
        if (run.status() == Main.BAD_INPUT) {
            err.println(
                    run.refusals().isEmpty()
                            ? "No claim was checked: every one was skipped."
                            : "The input is wrong, so the run is void.");
        }
        out.println(run.tally());
        Report.write(run, folder);
        if (accuracy != null && run.status() != Main.BAD_INPUT) {
            Report.writeAccuracy(run, accuracy);
        }
        out.println("Report: " + TextFile.display(folder.resolve(Report.PAGE)));
        return run.status();
    }
}
