package org.shearproof.field;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.shearproof.table.BadInputException;
import org.shearproof.table.TextFile;

/**
 * A file to read.
 *
 * @param namedBy the files that led to it, the outermost first
 */
record Source(Path path, List<Path> namedBy) {
    /** A file that this one names, relative to its own folder. */
    Source naming(String name) {
        List<Path> chain = Stream.concat(namedBy.stream(), Stream.of(path)).toList();
        Limits.within("the depth of files that name files", chain.size(), Limits.FILE_DEPTH);
        try {
            return new Source(path.resolveSibling(name.replace('\\', '/')), chain);
        } catch (InvalidPathException e) {
            throw new Unreadable(Unreadable.quoted(name) + " cannot be the name of a file", e);
        }
    }

    BadInputException error(String cause) {
        String origin =
                namedBy.isEmpty() ? "" : " (named in " + TextFile.display(namedBy.get(namedBy.size() - 1)) + ")";
        return new BadInputException(TextFile.display(path) + origin + ": " + cause);
    }
}
