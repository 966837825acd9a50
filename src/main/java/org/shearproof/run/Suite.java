package org.shearproof.run;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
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
import org.shearproof.evidence.Selection;
import org.shearproof.feature.FeatureFile;
import org.shearproof.reference.Bundle;
import org.shearproof.reference.FileNames;
import org.shearproof.scenario.WrittenScenario;
import org.shearproof.steps.Vocabulary;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Checksum;
import org.shearproof.table.TextFile;

/** The scenarios that a run covers, in a fixed order. */
record Suite(List<FeatureFile.Entry> entries, Selection selection) {
    private static final Path LOCAL = Path.of("features");
    private static final Pattern WITH_LINE = Pattern.compile("(.+):(\\d{1,9})");

    /** Reads the given files and folders, else {@code ./features}, else the bundled ones. {@code FILE:LINE} is one scenario. */
    static Suite load(List<String> paths, String tags) {
        FileNames.requireReadable(paths);
        TagFilter filter = new TagFilter(tags);
        Map<Path, Set<Integer>> files = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        List<String> chosen = paths;
        if (paths.isEmpty()) {
            // A broken link is the user's own folder still, and an error.
            boolean local = Files.exists(LOCAL, LinkOption.NOFOLLOW_LINKS);
            chosen = List.of(local ? LOCAL.toString() : "bundled/features");
            add(local ? LOCAL : Bundle.features(), 0, files);
            notes.addAll(
                    local ? List.of() : List.of("there is no folder ./features, so the bundled features were run"));
        }
        for (String path : paths) {
            Matcher line = WITH_LINE.matcher(path);
            add(
                    locate(line.matches() ? line.group(1) : path),
                    line.matches() ? Integer.parseInt(line.group(2)) : 0,
                    files);
        }
        List<FeatureFile.Entry> entries = new ArrayList<>();
        List<Selection.LeftOut> leftOut = new ArrayList<>();
        Set<String> used = new TreeSet<>();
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
                used.addAll(scenario.tags());
                if (own.stream().noneMatch(lines::contains)) {
                    leftOut.add(new Selection.LeftOut(scenario.id(), "by the line that was named"));
                } else if (filter.keeps(scenario.tags())) {
                    entries.add(new FeatureFile.Entry(scenario.at(entries.size()), entry.pickle()));
                } else {
                    leftOut.add(new Selection.LeftOut(scenario.id(), "by the tag filter"));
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
        notes.addAll(filter.check(used));
        return new Suite(entries, new Selection(chosen, tags, leftOut, notes));
    }

    /** The suite without some scenarios, which are recorded as left out for a reason. */
    Suite without(Predicate<WrittenScenario> drop, String reason) {
        List<Selection.LeftOut> leftOut = Stream.concat(
                        selection.leftOut().stream(),
                        scenarios().stream().filter(drop).map(scenario -> new Selection.LeftOut(scenario.id(), reason)))
                .toList();
        return new Suite(
                entries.stream().filter(entry -> !drop.test(entry.scenario())).toList(),
                new Selection(selection.paths(), selection.tags(), leftOut, selection.notes()));
    }

    List<WrittenScenario> scenarios() {
        return entries.stream().map(FeatureFile.Entry::scenario).toList();
    }

    /** The same wherever the files lie, and different if any scenario is. */
    String checksum() {
        return Checksum.of(scenarios().stream().map(s -> s.id() + s.steps()).collect(Collectors.joining("\n")));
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
