package org.shearproof.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.shearproof.evidence.Baseline;
import org.shearproof.reference.Catalogue;

/**
 * A baseline that a claim names.
 *
 * @param file where it was found, if it has been recorded
 * @param home where {@code shearproof baseline} writes it
 */
record NamedBaseline(String name, Optional<Path> file, Path home) {

    static NamedBaseline find(String name, Catalogue catalogue) {
        String fileName = Baseline.fileName(name);
        Optional<Path> file = catalogue.baselineFolders().stream()
                .map(folder -> folder.resolve(fileName))
                .filter(Files::exists)
                .findFirst();
        return new NamedBaseline(name, file, catalogue.baselineHome().resolve(fileName));
    }
}
