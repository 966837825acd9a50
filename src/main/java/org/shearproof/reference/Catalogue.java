package org.shearproof.reference;

import static org.apiguardian.api.API.Status.STABLE;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Names;
import org.shearproof.table.TextFile;

/** Finds data sets by name or path, and reads each once. */
@API(status = STABLE)
public final class Catalogue {
    /** The folder, within a data folder, that holds baselines and so no data sets. */
    public static final String BASELINES = "baselines";

    private static final Path LOCAL = Path.of("reference-data");
    private static final String EXTENSION = "(?i)\\.(csv|tsv|dat|txt|xy)$";

    private final Optional<Path> chosen;
    private final List<Path> folders = new ArrayList<>();
    private final Map<String, Path> byName = new TreeMap<>();
    private final Map<Path, DataSet> read = new ConcurrentHashMap<>();

    /** Looks in the chosen folder, then in {@code ./reference-data}, then in the bundled data. */
    public Catalogue(Optional<Path> chosen) {
        this.chosen = chosen;
        chosen.ifPresent(folder -> {
            if (!Files.isDirectory(folder)) {
                throw new BadInputException("--data: there is no folder " + folder);
            }
            folders.add(folder);
        });
        Stream.of(LOCAL, Bundle.data()).filter(Files::isDirectory).forEach(folders::add);
        folders.forEach(folder -> list(folder).forEach(byName::putIfAbsent));
    }

    /** The folder given with {@code --data}, if any. */
    public Optional<Path> chosen() {
        return chosen;
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    /** Where a baseline is looked for, in order. */
    public List<Path> baselineFolders() {
        return folders.stream().map(folder -> folder.resolve(BASELINES)).toList();
    }

    /** Where baselines are recorded. */
    public Path baselineHome() {
        return chosen.orElse(LOCAL).resolve(BASELINES);
    }

    /** A data set by name, or else the file at this path from a folder. It may lack provenance. */
    public Optional<DataSet> find(String nameOrPath, Path from) {
        return Optional.ofNullable(byName.get(nameOrPath))
                .or(() -> file(nameOrPath, from))
                .map(path -> read.computeIfAbsent(path, p -> DataSet.read(nameOf(p), p)));
    }

    public DataSet require(String nameOrPath, Path from) {
        return find(nameOrPath, from)
                .orElseThrow(() -> new BadInputException(
                        "there is no data set or file \"" + nameOrPath + "\"." + Names.hint(nameOrPath, names())));
    }

    /** Whether this is the name of a data set, and not a path. */
    public boolean lists(String name) {
        return byName.containsKey(name);
    }

    /** The file at this path from a folder, if there is one. */
    public static Optional<Path> file(String path, Path from) {
        try {
            return Optional.of(from.resolve(path).toAbsolutePath().normalize()).filter(Files::isRegularFile);
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst(EXTENSION, "");
    }

    private static Map<String, Path> list(Path folder) {
        Map<String, Path> found = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path path : paths.sorted().toList()) {
                String file = String.valueOf(path.getFileName());
                if (!nameOf(path).equals(file)
                        && !file.startsWith(".")
                        && !path.startsWith(folder.resolve(BASELINES))
                        && Files.isRegularFile(path)) {
                    Path twin = found.put(nameOf(path), path);
                    if (twin != null) {
                        throw new BadInputException("two data sets have one name: " + twin + " and " + path);
                    }
                }
            }
        } catch (IOException e) {
            throw new BadInputException(folder + ": " + TextFile.cause(e), e);
        }
        return found;
    }
}
