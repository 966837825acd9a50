package org.shearproof.cli;

import java.util.ArrayList;
import picocli.CommandLine.Command;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import java.nio.file.Path;
import org.shearproof.run.Shards;

@Command(name = "merge", description = "Join the shards of a run into one report.")
final class MergeCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The report folder of each shard.")
    private List<Path> folders = new ArrayList<>();

    @Mixin
    private ReportOptions report = new ReportOptions();

    @Override
    public Integer call() {
        return report.finish(Shards.merge(folders), out(), err());
    }
}
