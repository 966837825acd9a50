package org.shearproof.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.shearproof.evidence.Baseline;
import org.shearproof.evidence.InputFile;
import org.shearproof.reference.Bundle;
import org.shearproof.reference.Catalogue;

/**
 * A baseline that a claim names.
 *
 * @param file where it was found, if it has been recorded
 * @param home where {@code shearproof baseline} writes it
 */
record NamedBaseline(String name, Optional<Path> file, Path home, Provenance provenance) {

    static NamedBaseline find(String name, Catalogue catalogue, InputFiles files) {
        String fileName = Baseline.fileName(name);
        Optional<Path> file = catalogue.baselineFolders().stream()
                .map(folder -> folder.resolve(fileName))
                .filter(Files::isRegularFile)
                .findFirst();
        List<String> doubts = file.map(catalogue::doubts).orElse(List.of());
        // It is recorded again where it lies, unless --data names a folder or it is bundled.
        Path home = file.filter(found -> catalogue.chosen().isEmpty() && !found.startsWith(Bundle.data()))
                .orElse(catalogue.baselineHome().resolve(fileName));
        return new NamedBaseline(
                name,
                file,
                home,
                files.provenance(InputFile.Role.BASELINE, file.stream().toList(), doubts));
    }
}
