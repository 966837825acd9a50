package org.shearproof.scenario;

import java.util.List;
import java.util.stream.Stream;
import org.shearproof.evidence.InputFile;

/** The files that a part of a plan was read from, and any doubts about how they were found or read. */
record Provenance(List<InputFile> files, List<String> warnings) {
    static final Provenance NONE = new Provenance(List.of(), List.of());

    Provenance and(Provenance more) {
        return new Provenance(
                Stream.concat(files.stream(), more.files.stream()).distinct().toList(),
                Stream.concat(warnings.stream(), more.warnings.stream())
                        .distinct()
                        .toList());
    }
}
