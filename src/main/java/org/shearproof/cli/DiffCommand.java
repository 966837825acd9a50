package org.shearproof.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shearproof.report.ResultsJson;
import org.shearproof.report.RunDiff;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Say what changed between two runs, as Markdown for a pull request.")
final class DiffCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier results.json, or its folder.")
    private Path before = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "The later one.")
    private Path after = Path.of("");

    @Option(
            names = "--fail-on",
            split = ",",
            paramLabel = "KIND",
            description = "Exit 1 on any of: ${COMPLETION-CANDIDATES}.")
    private List<RunDiff.Loss> fatal = new ArrayList<>();

    @Override
    public Integer call() {
        RunDiff diff = RunDiff.of(ResultsJson.read(before), ResultsJson.read(after));
        out().print(diff.markdown());
        List<String> found = fatal.stream()
                .distinct()
                .filter(diff.losses()::contains)
                .map(String::valueOf)
                .toList();
        if (!found.isEmpty()) {
            out().flush();
            err().println("--fail-on: found " + String.join(", ", found));
        }
        return found.isEmpty() ? 0 : Main.FAILED;
    }
}
