package org.shearproof.run;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shearproof.feature.FeatureFile;
import org.shearproof.reference.Bundle;
import org.shearproof.scenario.WrittenScenario;
import org.shearproof.steps.Vocabulary;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Checksum;
import org.shearproof.table.TextFile;

/** The scenarios that a run covers, in a fixed order. */
record Suite(List<FeatureFile.Entry> entries) {
    private static final Path LOCAL = Path.of("features");
    private static final Pattern WITH_LINE = Pattern.compile("(.+):(\\d{1,9})");

    /** Reads the given files and folders, else {@code ./features}, else the bundled ones. {@code FILE:LINE} is one scenario. */
    static Suite load(List<String> paths, String tags) {
        Expression filter = filter(tags);
        Map<Path, Set<Integer>> files = new LinkedHashMap<>();
        if (paths.isEmpty()) {
            add(Files.isDirectory(LOCAL) ? LOCAL : Bundle.features(), 0, files);
        }
        for (String path : paths) {
            Matcher line = WITH_LINE.matcher(path);
            add(
                    locate(line.matches() ? line.group(1) : path),
                    line.matches() ? Integer.parseInt(line.group(2)) : 0,
                    files);
        }
        List<FeatureFile.Entry> entries = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        AtomicInteger number = new AtomicInteger();
        files.forEach((path, lines) -> {
            FeatureFile file = FeatureFile.read(path, number.incrementAndGet());

            Set<Integer> unmatched = new TreeSet<>(lines);
            unmatched.remove(0);
            for (FeatureFile.Entry entry : file.entries(Vocabulary.KNOWN, ids)) {
                WrittenScenario scenario = entry.scenario();
                List<Integer> own = List.of(0, scenario.line(), scenario.firstOwnLine());
                own.forEach(unmatched::remove);
                if (own.stream().anyMatch(lines::contains) && filter.evaluate(scenario.tags())) {
                    entries.add(new FeatureFile.Entry(scenario.at(entries.size()), entry.pickle()));
                }
            }
            if (!unmatched.isEmpty()) {
                throw new BadInputException(TextFile.display(path) + ":"
                        + unmatched.iterator().next() + ": no scenario begins on this line");
            }
        });
        if (entries.isEmpty()) {
            throw new BadInputException("no scenario matches the tags " + tags);
        }
        return new Suite(entries);
    }

    Suite only(Predicate<WrittenScenario> keep) {
        return new Suite(
                entries.stream().filter(entry -> keep.test(entry.scenario())).toList());
    }

    List<WrittenScenario> scenarios() {
        return entries.stream().map(FeatureFile.Entry::scenario).toList();
    }

    /** The same wherever the files lie, and different if any scenario is. */
    String checksum() {
        return Checksum.of(scenarios().stream().map(s -> s.id() + s.steps()).collect(Collectors.joining("\n")));
    }

    private static Expression filter(String tags) {
        try {
            return TagExpressionParser.parse(tags);
        } catch (TagExpressionException e) {
            throw new BadInputException("--tags: " + e.getMessage(), e);
        }
    }

    /** A bundled feature may be named as reports name it. */
    private static Path locate(String path) {
        Path given = Path.of(path);
        if (Files.exists(given)) {
            return given;
        }
        return Optional.of(path)
                .filter(name -> name.startsWith("bundled/"))
                .map(name -> Bundle.features().resolveSibling(name.substring("bundled/".length())))
                .filter(Files::exists)
                .orElseThrow(() -> new BadInputException("there is no file or folder " + path));
    }

    private static void add(Path place, int line, Map<Path, Set<Integer>> files) {
        try (Stream<Path> paths = Files.walk(place, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> found = paths.filter(Files::isRegularFile)
                    .filter(path -> path.equals(place)
                            || String.valueOf(path.getFileName()).matches("(?i)[^.].*\\.feature"))
                    .sorted(Comparator.comparing(path -> path.toString().replace('\\', '/')))
                    .toList();
            if (found.isEmpty()) {
                throw new BadInputException(TextFile.display(place) + " holds no .feature file");
            }
            found.forEach(path -> files.computeIfAbsent(path.toAbsolutePath().normalize(), p -> new HashSet<>())
                    .add(line));
        } catch (IOException e) {
            throw new BadInputException(TextFile.display(place) + ": " + TextFile.cause(e), e);
        }
    }
}
