package org.shearproof.reference;

import static org.apiguardian.api.API.Status.STABLE;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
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

    private static final String EXTENSION = "(?i)\\.(csv|tsv|dat|txt|xy)$";

    private final Optional<Path> chosen;
    private final DataFolders folders;

    private final Map<Path, Map<String, Path>> listings;
    private final Map<Path, DataSet> read;

    /** Looks in the chosen folder, then in {@code ./reference-data}, then in the bundled data. */
    public Catalogue(Optional<Path> chosen) {
        this(chosen, DataFolders.of(chosen), new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
    }

    private Catalogue(
            Optional<Path> chosen,
            DataFolders folders,
            Map<Path, Map<String, Path>> listings,
            Map<Path, DataSet> read) {
        this.chosen = chosen;
        this.folders = folders;
        this.listings = listings;
        this.read = read;
        // A folder that cannot be listed is refused at once.
        folders.own().forEach(this::listing);
    }

    /** The catalogue of a feature in this folder. After the chosen folder, it looks in the feature's own project. */
    public Catalogue beside(Path folder) {
        return new Catalogue(chosen, folders.beside(folder), listings, read);
    }

    /** Has every folder and file read afresh, by this catalogue and those made from it later. */
    public void forget() {
        listings.clear();
        read.clear();
    }

    /** The folder given with {@code --data}, if any. */
    public Optional<Path> chosen() {
        return chosen;
    }

    public List<String> names() {
        return folders.all().stream()
                .flatMap(folder -> listing(folder).keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Where a baseline is looked for, in order. */
    public List<Path> baselineFolders() {
        return folders.all().stream().map(folder -> folder.resolve(BASELINES)).toList();
    }

    /** Where new baselines are recorded. */
    public Path baselineHome() {
        return folders.home().resolve(BASELINES);
    }

    /** A data set by name, or else the file at this path from a folder. It may lack provenance. */
    public Optional<DataSet> find(String nameOrPath, Path from) {
        return path(nameOrPath).or(() -> file(nameOrPath, from)).map(this::read);
    }

    public DataSet require(String nameOrPath, Path from) {
        return find(nameOrPath, from)
                .orElseThrow(() -> new BadInputException("there is no data set or file \"" + nameOrPath + "\"."
                        + Names.hint(nameOrPath, names()) + FileNames.advice(nameOrPath)));
    }

    /** Whether this is the name of a data set, and not a path. */
    public boolean lists(String name) {
        return !named(name).isEmpty();
    }

    /** The file that a data set's name stands for. */
    public Optional<Path> path(String name) {
        return named(name).stream().findFirst();
    }

    /**
     * Why a name may not stand for the file that its user has in mind.
     *
     * @throws BadInputException if what it stands for would depend on the working directory
     */
    public List<String> doubts(String name) {
        List<Path> found = named(name);
        if (found.isEmpty()) {
            return List.of();
        }
        Path used = found.get(0);
        Optional<Path> hidden = found.stream()
                .skip(1)
                .filter(other -> !folders.isStray(other) && differs(other, used))
                .findFirst();
        if (folders.isStray(used) && hidden.isPresent()) {
            throw new BadInputException(
                    "\"" + name + "\" could be " + TextFile.display(used) + ", of the working directory, or "
                            + TextFile.display(hidden.get()) + ". Name the folder with --data, or run from elsewhere.");
        }
        return hidden.map(other -> List.of(
                        TextFile.display(used) + " hides " + TextFile.display(other) + ", which differs. Rename it."))
                .orElseGet(() -> found.size() == 1 || read(found.get(1)).isAwaitingData() ? doubts(used) : List.of());
    }

    /** A warning if a file was found only because of the working directory. */
    public List<String> doubts(Path file) {
        return folders.isStray(file)
                ? List.of(
                        TextFile.display(file)
                                + " was found from the working directory, and not from the feature. Name its folder with --data.")
                : List.of();
    }

    /** The file at this path from a folder, if there is one. */
    public static Optional<Path> file(String path, Path from) {
        try {
            return Optional.of(from.resolve(path).toAbsolutePath().normalize()).filter(Files::isRegularFile);
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    /** A set that awaits data is there to be hidden by one with rows. */
    private boolean differs(Path hidden, Path used) {
        try {
            DataSet other = read(hidden);
            return !other.isAwaitingData()
                    && !(other.checksum().equals(read(used).checksum())
                            && other.about("uncertainty").equals(read(used).about("uncertainty")));
        } catch (BadInputException unreadable) {
            return true;
        }
    }

    private List<Path> named(String name) {
        return folders.forName(name).stream()
                .flatMap(folder -> Stream.ofNullable(listing(folder).get(name)))
                .toList();
    }

    private Map<String, Path> listing(Path folder) {
        return listings.computeIfAbsent(folder, Catalogue::list);
    }

    private DataSet read(Path path) {
        return read.computeIfAbsent(path, p -> DataSet.read(nameOf(p), p));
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
                        throw new BadInputException("two data sets have one name: " + TextFile.display(twin) + " and "
                                + TextFile.display(path));
                    }
                }
            }
        } catch (IOException e) {
            throw new BadInputException(TextFile.display(folder) + ": " + TextFile.cause(e), e);
        }
        return found;
    }
}
