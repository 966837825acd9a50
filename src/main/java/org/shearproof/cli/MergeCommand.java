package org.shearproof.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shearproof.run.Shards;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Join the shards of a run into one report.")
final class MergeCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The report folder of each shard.")
    private List<Path> folders = new ArrayList<>();

    @Mixin
    private ReportOptions report = new ReportOptions();

    @Override
    public Integer call() {
        // A void report must not take the place of one of the shards.
        return folders.stream().anyMatch(report::isAt)
                ? report.finish(Shards.merge(folders), out(), err())
                : report.report(() -> Shards.merge(folders), out(), err());
    }
}
