package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;
import org.shearproof.table.DataFile;
import org.shearproof.table.TextFile;

/** Reads a solution that another program wrote. Each file is a table, named as the file is. */
@API(status = STABLE)
public final class SolutionFiles {
    private static final List<String> USUAL_ORDER = List.of("stations", "history", "profile", Solution.SUMMARY);

    private static final Pattern CSV = Pattern.compile("(?i).*\\.csv");
    private static final Pattern TABLE = Pattern.compile("(?i)(?!log(\\.|$))([^.]*|.*\\.(dat|xy|raw|txt|tsv|out|plt))");

    private final Map<Path, DataFile> files = new LinkedHashMap<>();

    private SolutionFiles(Path path) {
        (Files.isDirectory(path) ? list(path) : List.of(path)).forEach(file -> files.put(file, DataFile.read(file)));
    }

    /** Reads one file, or a folder: its {@code .csv} files, or if it has none, its other tables. */
    public static SolutionFiles of(Path path) {
        return new SolutionFiles(path);
    }

    /** The solution in one file, or in a folder of them. */
    public static Solution.Builder read(Path path, Optional<String> zone) {
        return of(path).solution(zone);
    }

    /** Whether a table has one of the names that solvers' tables have, and so a place in their order. */
    public static boolean isUsual(String table) {
        return USUAL_ORDER.contains(table);
    }

    /** The files that were read. */
    public List<Path> paths() {
        return List.copyOf(files.keySet());
    }

    /** Checks that each file has this zone, or has no choice of zones if none is named. */
    public void requireZone(Optional<String> zone) {
        files.values().forEach(file -> file.table(zone));
    }

    public Solution.Builder solution(Optional<String> zone) {
        Solution.Builder solution = Solution.builder();
        files.forEach((file, data) -> {
            solution.table(tableName(file), data.table(zone));
            data.notes().forEach(solution::note);
        });
        return solution;
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> paths = Files.list(folder)) {
            List<Path> all = paths.filter(Files::isRegularFile)
                    .filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
                    .toList();
            // Beside CSV files, others are taken for a solver's logs and meshes.
            Pattern kind =
                    all.stream().anyMatch(path -> CSV.matcher(path.toString()).matches()) ? CSV : TABLE;
            List<Path> files = all.stream()
                    .filter(path ->
                            kind.matcher(String.valueOf(path.getFileName())).matches())
                    .sorted()
                    .sorted(Comparator.comparingLong(
                            path -> Integer.toUnsignedLong(USUAL_ORDER.indexOf(tableName(path)))))
                    .toList();
            if (files.isEmpty()) {
                throw new BadInputException(TextFile.display(folder) + " holds no .csv file, nor any other table");
            }
            if (files.stream().map(SolutionFiles::tableName).distinct().count() < files.size()) {
                throw new BadInputException(TextFile.display(folder)
                        + " holds two files whose names differ only in case or in their endings. Name one of them.");
            }
            return files;
        } catch (IOException e) {
            throw new BadInputException(TextFile.display(folder) + ": " + TextFile.cause(e), e);
        }
    }

    private static String tableName(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "").toLowerCase(Locale.ROOT);
    }
}
