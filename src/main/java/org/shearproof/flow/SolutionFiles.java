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
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;
import org.shearproof.table.DataFile;
import org.shearproof.table.TextFile;

/** Reads a solution that another program wrote. Each file is a table, named as the file is. */
@API(status = STABLE)
public final class SolutionFiles {
    private static final List<String> USUAL_ORDER = List.of("stations", "history", "profile", Solution.SUMMARY);

    private final Map<Path, DataFile> files = new LinkedHashMap<>();

    private SolutionFiles(Path path) {
        (Files.isDirectory(path) ? list(path) : List.of(path)).forEach(file -> files.put(file, DataFile.read(file)));
    }

    /** Reads one file, or the {@code .csv} files of a folder. */
    public static SolutionFiles of(Path path) {
        return new SolutionFiles(path);
    }

    /** The solution in one file, or in the {@code .csv} files of a folder. */
    public static Solution.Builder read(Path path, Optional<String> zone) {
        return of(path).solution(zone);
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
            List<Path> files = paths.filter(path -> path.toString().matches("(?i).*\\.csv"))
                    .sorted()
                    .sorted(Comparator.comparingLong(
                            path -> Integer.toUnsignedLong(USUAL_ORDER.indexOf(tableName(path)))))
                    .toList();
            if (files.isEmpty()) {
                throw new BadInputException(TextFile.display(folder) + " holds no .csv file");
            }
            if (files.stream().map(SolutionFiles::tableName).distinct().count() < files.size()) {
                throw new BadInputException(
                        TextFile.display(folder) + " holds two files whose names differ only in case");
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
