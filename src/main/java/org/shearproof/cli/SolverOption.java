package org.shearproof.cli;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shearproof.run.OutsideSolver;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;
import picocli.CommandLine.Option;

/** The options that name an outside solver. */
final class SolverOption {
    @Option(names = "--solver", paramLabel = "'CMD'", description = "Solve each case by running CMD CASEFILE OUTDIR.")
    private @Nullable String command;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Stop the outside solver after this long on one case (default 600).")
    private @Nullable String timeout;

    Optional<OutsideSolver> solver() {
        if (command == null && timeout != null) {
            throw new BadInputException("--timeout applies only to an outside solver, named by --solver");
        }
        double seconds = timeout == null ? 600 : Numbers.parse(timeout);
        if (seconds <= 0 || seconds > 1e8) {
            throw new BadInputException("--timeout must be above 0 and at most 1e8 seconds, not " + timeout);
        }
        return Optional.ofNullable(command)
                .map(text -> new OutsideSolver(text, Duration.ofMillis((long) Math.ceil(1000 * seconds))));
    }
}
