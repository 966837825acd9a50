package org.shearproof.cli;

import java.nio.file.Path;
import org.shearproof.report.ResultsJson;
import org.shearproof.report.RunDiff;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Say what changed between two runs, as Markdown for a pull request.")
final class DiffCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier results.json, or its folder.")
    private Path before = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "The later one.")
    private Path after = Path.of("");

    @Override
    public Integer call() {
        out().print(RunDiff.markdown(ResultsJson.read(before), ResultsJson.read(after)));
        return 0;
    }
}
