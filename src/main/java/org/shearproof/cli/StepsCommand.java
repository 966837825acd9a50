package org.shearproof.cli;

import picocli.CommandLine.Command;
import org.shearproof.steps.Vocabulary;

@Command(name = "steps", description = "List the steps that a feature may use.")
final class StepsCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(Vocabulary.text());
        return 0;
    }
}
