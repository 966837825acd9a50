package org.shearproof.cli;

import org.shearproof.steps.Vocabulary;
import picocli.CommandLine.Command;

@Command(name = "steps", description = "List the steps that a feature may use.")
final class StepsCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(Vocabulary.text());
        return 0;
    }
}
