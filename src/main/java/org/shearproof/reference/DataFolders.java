package org.shearproof.reference;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.shearproof.table.BadInputException;

/**
 * The folders in which data sets and baselines are looked for.
 *
 * @param own those that exist, in order, but for the bundled one
 * @param home where new baselines go
 * @param stray the working directory's folder, if it has nothing to do with the feature at hand
 */
record DataFolders(Optional<Path> chosen, List<Path> own, Path home, Optional<Path> stray) {
    private static final String NAME = "reference-data";

    /** For no feature: the chosen folder, the working directory's, and the bundled one. */
    static DataFolders of(Optional<Path> chosen) {
        chosen.filter(folder -> !Files.isDirectory(folder)).ifPresent(folder -> {
            throw new BadInputException("--data: there is no folder " + folder);
        });
        return of(chosen.map(folder -> folder.toAbsolutePath().normalize()), List.of(), local(), Optional.empty());
    }

    /** For a feature in this folder. A bundled feature has no project of its own. */
    DataFolders beside(Path featureFolder) {
        Path folder = featureFolder.toAbsolutePath().normalize();
        if (Bundle.holds(folder)) {
            return this;
        }
        List<Path> above =
                Stream.iterate(folder, Objects::nonNull, Path::getParent).toList();
        // The project is the folder that holds "features", or else the nearest that has data.
        Optional<Path> project = above.stream()
                .filter(one -> one.endsWith("features"))
                .findFirst()
                .map(Path::getParent);
        List<Path> inProject = above.stream()
                .filter(one -> project.isPresent() && one.startsWith(project.get()))
                .map(one -> one.resolve(NAME))
                .filter(Files::isDirectory)
                .toList();
        List<Path> near = inProject.isEmpty()
                ? above.stream()
                        .map(one -> one.resolve(NAME))
                        .filter(Files::isDirectory)
                        .limit(1)
                        .toList()
                : inProject;
        Path home = near.stream()
                .findFirst()
                .or(() -> project.map(root -> root.resolve(NAME)))
                .orElse(local());
        boolean related = near.contains(local()) || chosen.equals(Optional.of(local()));
        return of(chosen, near, home, Optional.of(local()).filter(any -> !related));
    }

    List<Path> all() {
        return Stream.concat(own.stream(), Stream.of(Bundle.data())).toList();
    }

    /** Those that may have a set of this name. No bundled set's name has a dot or a slash, as most paths do. */
    List<Path> forName(String name) {
        return name.contains(".") || name.contains("/") ? own : all();
    }

    boolean isStray(Path file) {
        return stray.filter(file::startsWith).isPresent()
                && chosen.filter(file::startsWith).isEmpty();
    }

    private static DataFolders of(Optional<Path> chosen, List<Path> near, Path home, Optional<Path> stray) {
        List<Path> all = Stream.of(chosen.stream(), near.stream(), Stream.of(local()))
                .flatMap(folders -> folders)
                .filter(Files::isDirectory)
                .distinct()
                .toList();
        return new DataFolders(chosen, all, chosen.orElse(home), stray);
    }

    private static Path local() {
        return Path.of(NAME).toAbsolutePath();
    }
}
