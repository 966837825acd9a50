package org.shearproof.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shearproof.reference.Catalogue;
import picocli.CommandLine.Option;

/** The {@code --data} option. */
final class DataOption {
    @Option(names = "--data", paramLabel = "DIR", description = "Look for data sets and baselines here first.")
    private @Nullable Path folder;

    Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    Catalogue catalogue() {
        return new Catalogue(folder());
    }
}
