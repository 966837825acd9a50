package org.shearproof.flow;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;
import org.shearproof.table.TextFile;

/**
 * Finds the files that a result's path names. In it, {@code {latest}} is the highest number that stands there, and
 * {@code *} is any part of a name.
 */
@API(status = INTERNAL)
public final class ResultPaths {
    private static final String LATEST = "{latest}";
    private static final String NUMBER = "\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d{1,3})?";
    private static final Pattern PIECE = Pattern.compile(NUMBER + "|\\D");
    private static final Pattern WILD = Pattern.compile("\\{latest}|\\*|[^*{]+|\\{");

    private ResultPaths() {}

    public static boolean isPattern(String path) {
        return path.contains("*") || path.contains(LATEST);
    }

    /** The files and folders, in numerical order. There is at least one. */
    static List<Path> find(Path folder, String path) {
        if (!isPattern(path) || new File(folder.toString(), path).exists()) {
            Path whole = folder.resolve(path).normalize();
            if (!Files.exists(whole)) {
                throw new BadInputException("there is no file " + TextFile.display(whole));
            }
            return List.of(whole);
        }
        String[] parts = path.split(File.separatorChar == '/' ? "/" : "[/\\\\]", -1);
        int fixed =
                (int) Arrays.stream(parts).takeWhile(part -> !isPattern(part)).count();
        List<Path> found =
                List.of(fixed == 0 ? folder : folder.resolve(String.join("/", Arrays.copyOf(parts, fixed)) + "/"));
        for (int i = fixed; i < parts.length; i++) {
            List<Path> above = found;
            String part = parts[i];
            boolean last = i == parts.length - 1;
            found = above.stream()
                    .flatMap(parent -> children(parent, part, last).stream())
                    .toList();
            if (found.isEmpty()) {
                throw new BadInputException("no file matches " + path + ": there is no " + part + " in "
                        + above.stream().limit(3).map(TextFile::display).collect(Collectors.joining(", ")));
            }
        }
        return found.stream().map(Path::normalize).toList();
    }

    /** The last part of a path, without what varies in it. */
    static String stableName(String path) {
        return path.replaceFirst(".*[/\\\\]", "").replace(LATEST, "").replace("*", "");
    }

    private static List<Path> children(Path parent, String part, boolean last) {
        if (!isPattern(part)) {
            return Stream.of(parent.resolve(part)).filter(Files::exists).toList();
        }
        Pattern name = Pattern.compile(WILD.matcher(part)
                .results()
                .map(MatchResult::group)
                .map(piece ->
                        piece.equals(LATEST) ? "(" + NUMBER + ")" : piece.equals("*") ? ".*?" : Pattern.quote(piece))
                .collect(Collectors.joining()));
        try (Stream<Path> entries = Files.isDirectory(parent) ? Files.list(parent) : Stream.empty()) {
            List<Path> matching = entries.filter(entry -> (last || Files.isDirectory(entry))
                            && !name(entry).startsWith(".")
                            && name.matcher(name(entry)).matches())
                    .sorted((one, other) -> compare(name(one), name(other)))
                    .toList();
            return part.contains(LATEST) ? latest(matching, name) : matching;
        } catch (IOException e) {
            throw new BadInputException(TextFile.display(parent) + ": " + TextFile.cause(e), e);
        }
    }

    /** It never falls back on an earlier one that has the file: that would be a stale answer. */
    private static List<Path> latest(List<Path> entries, Pattern name) {
        Function<Path, String> number =
                entry -> Pattern.compile("^" + name + "$").matcher(name(entry)).replaceFirst("$1");
        Optional<BigDecimal> highest =
                entries.stream().map(number).map(BigDecimal::new).max(Comparator.naturalOrder());
        List<Path> found = entries.stream()
                .filter(entry -> new BigDecimal(number.apply(entry)).compareTo(highest.orElseThrow()) == 0)
                .toList();
        if (found.stream().map(number).distinct().count() > 1) {
            throw new BadInputException(LATEST + " could be any of "
                    + found.stream().map(TextFile::display).collect(Collectors.joining(", ")) + ". Name one.");
        }
        return found;
    }

    /** Numbers in names are compared as numbers, so that 2 comes before 10, and 5e-05 before 0.1. */
    private static int compare(String one, String other) {
        List<String> a = PIECE.matcher(one).results().map(MatchResult::group).toList();
        List<String> b = PIECE.matcher(other).results().map(MatchResult::group).toList();
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            boolean numbers = Character.isDigit(a.get(i).charAt(0))
                    && Character.isDigit(b.get(i).charAt(0));
            int order = numbers
                    ? new BigDecimal(a.get(i)).compareTo(new BigDecimal(b.get(i)))
                    : a.get(i).compareTo(b.get(i));
            if (order != 0) {
                return order;
            }
        }
        return a.size() == b.size() ? one.compareTo(other) : a.size() - b.size();
    }

    private static String name(Path entry) {
        return String.valueOf(entry.getFileName());
    }

    /** OpenFOAM never overwrites {@code 0/force.dat}: a second run from that time writes {@code 0/force_0.dat}. */
    static Optional<Path> rerun(Path file) {
        String time = Optional.ofNullable(file.getParent())
                .map(Path::getFileName)
                .map(Path::toString)
                .orElse("");
        String name = String.valueOf(file.getFileName());
        return Numbers.tryParse(time).isPresent() && name.endsWith(".dat")
                ? Optional.of(file.resolveSibling(
                                name.substring(0, name.length() - ".dat".length()) + "_" + time + ".dat"))
                        .filter(Files::exists)
                : Optional.empty();
    }
}
