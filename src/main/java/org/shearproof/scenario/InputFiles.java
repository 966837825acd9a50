package org.shearproof.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;
import org.shearproof.flow.Case;
import org.shearproof.flow.SolutionFiles;
import org.shearproof.reference.Catalogue;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;
import org.shearproof.table.TextFile;

/** The files that a suite's scenarios name. Each is read once, however many plans hold it. */
@API(status = INTERNAL)
public final class InputFiles {
    private final Catalogue catalogue;
    private final Map<Path, SolutionFiles> results = new ConcurrentHashMap<>();

    public InputFiles(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** The data sets that a feature in this folder sees. */
    Catalogue catalogue(Path folder) {
        return catalogue;
    }

    SolutionFiles result(Path path) {
        if (!Files.exists(path)) {
            throw new BadInputException("there is no file " + TextFile.display(path));
        }
        return results.computeIfAbsent(path, SolutionFiles::of);
    }

    /** The value of a key, with the path of a file that lies in this folder made to hold from the working one. */
    public String anchored(String key, String value, Path folder) {
        if (key.equals(Case.FLOW)
                || key.equals(Case.METHOD)
                || Numbers.tryParse(value).isPresent()
                || catalogue.lists(value)) {
            return value;
        }
        return Catalogue.file(value, folder).map(TextFile::display).orElse(value);
    }

    /** Has every file read afresh when it is next named. */
    void forget() {
        results.clear();
    }
}
