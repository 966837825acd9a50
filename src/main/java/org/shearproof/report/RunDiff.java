package org.shearproof.report;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.Claim.Verdict;
import org.shearproof.evidence.Coverage;
import org.shearproof.evidence.InputFile;
import org.shearproof.evidence.Measures;
import org.shearproof.evidence.RunRecord;
import org.shearproof.evidence.Source;
import org.shearproof.flow.Case;
import org.shearproof.table.Checksum;
import org.shearproof.table.Numbers;

/** What changed between two runs, as Markdown for a pull request. */
@API(status = STABLE)
public final class RunDiff {
    private static final List<String> CHANGE = List.of("Claim", "Before", "After");

    private final RunRecord before;
    private final RunRecord after;
    private final ClaimPairs claims;
    private final StringBuilder text = new StringBuilder();
    private final Set<Loss> losses = EnumSet.noneOf(Loss.class);

    /** The kinds of change for the worse. */
    @API(status = STABLE)
    public enum Loss {
        /** A claim fails that did not, or is new and fails. */
        FAILING,
        /** A claim is no longer checked. */
        UNCHECKED,
        GONE,
        /** A claim says less than it did. */
        LOOSENED,
        /** An error grew, or a value moved towards its bound. */
        WORSE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private RunDiff(RunRecord before, RunRecord after) {
        this.before = before;
        this.after = after;
        claims = new ClaimPairs(before, after);
        describe();
    }

    public static RunDiff of(RunRecord before, RunRecord after) {
        return new RunDiff(before, after);
    }

    public static String markdown(RunRecord before, RunRecord after) {
        return of(before, after).markdown();
    }

    public String markdown() {
        return "## Changes in the claims\n\n"
                + Text.table(
                        List.of("Run", "Commit", "Result"), List.of(about("Before", before), about("After", after)))
                + "\n"
                + (text.isEmpty()
                        ? "No claim, allowance or data set changed.\n"
                        : text.toString().stripTrailing() + "\n");
    }

    /** The kinds that were found. A void run shows nothing of its claims, so it has them all. */
    public Set<Loss> losses() {
        return after.refusals().isEmpty() ? Collections.unmodifiableSet(losses) : EnumSet.allOf(Loss.class);
    }

    private void describe() {
        note(
                Loss.FAILING,
                paired("Newly failing", (was, now) -> became(Verdict.FAILED, was, now), RunDiff::state)
                        || claims.added().stream().anyMatch(claim -> claim.verdict() == Verdict.FAILED));
        note(
                Loss.UNCHECKED,
                paired("No longer checked", (was, now) -> became(Verdict.NOT_CHECKED, was, now), RunDiff::state));
        note(Loss.LOOSENED, section("Allowances loosened", List.of("Claim", "Before", "After", "How"), loosened()));
        section("Data sets, baselines and reference values changed", List.of("What", "Before", "After"), data());
        note(
                Loss.GONE,
                single(
                        "Gone",
                        claims.gone().stream()
                                .filter(claim -> !claim.isRefusal())
                                .toList()));
        note(
                Loss.WORSE,
                paired(
                        "Moved further from the reference",
                        (was, now) -> new Movement(was, now).ofError() > 0,
                        RunDiff::error));
        note(
                Loss.WORSE,
                paired("Moved towards a bound", (was, now) -> new Movement(was, now).towardsBound(), Claim::error));
        paired(
                "Moved within its bounds",
                (was, now) -> new Movement(was, now).ofValue() && !new Movement(was, now).towardsBound(),
                Claim::error);
        paired("Moved closer to the reference", (was, now) -> new Movement(was, now).ofError() < 0, RunDiff::error);
        paired("Newly holding", (was, now) -> became(Verdict.HELD, was, now), RunDiff::state);
        paired(
                "Allowances tightened",
                (was, now) -> !new Weakening(now, was).waysByTerms().isEmpty()
                        && new Weakening(was, now).ways().isEmpty(),
                RunDiff::terms);
        contrasted(
                "Cases or steps changed",
                (was, now) -> !(onlyIn(was, now) + onlyIn(now, was)).isEmpty(),
                RunDiff::onlyIn);
        section("Result files changed", List.of("File", "Before", "After"), resultFiles());
        paired(
                "Renamed",
                (was, now) ->
                        !was.id().replaceFirst(" #\\d+$", "").equals(now.id().replaceFirst(" #\\d+$", "")),
                claim -> claim.context().feature() + " / " + claim.context().scenario());
        single("New", claims.added());
    }

    private void note(Loss loss, boolean found) {
        if (found) {
            losses.add(loss);
        }
    }

    private static boolean became(Verdict verdict, Claim was, Claim now) {
        return now.verdict() == verdict && was.verdict() != verdict;
    }

    private List<List<String>> loosened() {
        List<List<String>> rows = new ArrayList<>();
        for (ClaimPairs.Pair pair : claims.pairs()) {
            List<String> ways = new Weakening(pair.was(), pair.now()).ways();
            if (!ways.isEmpty()) {
                rows.add(List.of(
                        pair.now().id(),
                        terms(pair.was()) + points(pair.was()),
                        terms(pair.now()) + points(pair.now()),
                        String.join(", ", ways)));
            }
        }
        // Whether another claim implies the old one cannot be told, so a reviewer must look.
        claims.replacements()
                .forEach(pair -> rows.add(
                        List.of(pair.now().id(), pair.was().text(), pair.now().text(), "another claim in its place")));
        if (before.strict() && !after.strict()) {
            rows.add(List.of("The whole run", "--strict", "", "no longer strict"));
        }
        return rows;
    }

    private static List<String> about(String which, RunRecord run) {
        return List.of(
                which,
                run.commit().replaceFirst("(?<=^\\w{10})\\w+", ""),
                run.tally()
                        + (run.solver().isEmpty() ? "" : " Solver: " + run.solver())
                        + (run.overrides().isEmpty() ? "" : " With " + new Case(run.overrides()).arguments())
                        + run.selection().sentences().stream()
                                .map(sentence -> " " + sentence)
                                .collect(Collectors.joining()));
    }

    private static String terms(Claim claim) {
        return Stream.concat(
                        Stream.of(
                                claim.allowance() == null ? claim.text() : Wording.allowance(claim),
                                claim.range() == null ? "" : "for " + claim.range()),
                        claim.source().choices().stream())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static String points(Claim claim) {
        Measures measures = claim.outcome().measures();
        Coverage coverage = claim.compared();
        if (measures == null) {
            return "";
        }
        int points = coverage == null ? measures.points() : coverage.points();
        return "; " + points + (points == 1 ? " point" : " points")
                + (coverage == null || points == 1 || coverage.coordinate().isEmpty() ? "" : ", " + coverage.span(4));
    }

    private static String state(Claim claim) {
        return Wording.verdict(claim) + (claim.error().isEmpty() ? "" : ", error " + claim.error());
    }

    private static String error(Claim claim) {
        Measures measures = Objects.requireNonNull(claim.outcome().measures());
        double judged = measures.judged(Objects.requireNonNull(claim.allowance()));
        return Numbers.rounded(measures.relative() ? 100 * judged : judged, 4) + (measures.relative() ? "%" : "");
    }

    private List<List<String>> data() {
        List<List<String>> rows = new ArrayList<>();
        changed(before.checksums(), after.checksums(), rows);
        for (ClaimPairs.Pair pair : claims.pairs()) {
            Claim now = pair.now();
            Source a = pair.was().source();
            Source b = now.source();
            if (!a.name().equals(b.name()) && !now.boundsValue()) {
                rows.add(List.of(now.id(), a.name(), b.name()));
            }
            // Two runs in different folders know one file by different paths.
            String name = b.about().getOrDefault(Source.FILE, b.name());
            if (b.about().containsKey(Source.FILE)) {
                changed(Map.of(name, a.checksum()), Map.of(name, b.checksum()), rows);
            }
            if (!a.choices().equals(b.choices())) {
                rows.add(List.of(now.id(), String.join("; ", a.choices()), String.join("; ", b.choices())));
            }
            Stream.concat(a.about().keySet().stream(), b.about().keySet().stream())
                    .filter(key -> !b.checksum().isEmpty()
                            && !key.equals(Source.FILE)
                            && !a.about().getOrDefault(key, "").equals(b.about().getOrDefault(key, "")))
                    .forEach(key -> rows.add(List.of(
                            b.name() + ", " + key,
                            a.about().getOrDefault(key, ""),
                            b.about().getOrDefault(key, ""))));
        }
        return rows.stream().distinct().toList();
    }

    private List<List<String>> resultFiles() {
        List<List<String>> rows = new ArrayList<>();
        claims.pairs().forEach(pair -> changed(resultFiles(pair.was()), resultFiles(pair.now()), rows));
        return rows.stream().distinct().toList();
    }

    private static Map<String, String> resultFiles(Claim claim) {
        return claim.files().stream()
                .filter(file -> file.role() == InputFile.Role.RESULT)
                .collect(Collectors.toMap(
                        InputFile::name, InputFile::checksum, (one, other) -> Checksum.of(one + other), TreeMap::new));
    }

    private static void changed(Map<String, String> old, Map<String, String> checksums, List<List<String>> rows) {
        checksums.forEach((name, sum) -> {
            if (!old.getOrDefault(name, sum).equals(sum)) {
                rows.add(List.of(name, Svg.cut(old.getOrDefault(name, ""), 13), Svg.cut(sum, 13)));
            }
        });
    }

    private boolean paired(String heading, BiPredicate<Claim, Claim> test, Function<Claim, String> show) {
        return contrasted(heading, test, (claim, other) -> show.apply(claim));
    }

    /** Each side of a pair is shown in the light of the other. */
    private boolean contrasted(String heading, BiPredicate<Claim, Claim> test, BiFunction<Claim, Claim, String> show) {
        return section(
                heading,
                CHANGE,
                claims.pairs().stream()
                        .filter(pair -> test.test(pair.was(), pair.now()))
                        .map(pair -> List.of(
                                pair.now().id(),
                                show.apply(pair.was(), pair.now()),
                                show.apply(pair.now(), pair.was())))
                        .toList());
    }

    /** The first version of the record has no reference case, so that is compared only if both have one. */
    private static String onlyIn(Claim one, Claim other) {
        Set<String> lines = ClaimPairs.setUp(one);
        lines.removeAll(ClaimPairs.setUp(other));
        List<String> others = other.context().referenceCase().lines().toList();
        one.context()
                .referenceCase()
                .lines()
                .filter(line -> !others.isEmpty() && !others.contains(line))
                .forEach(line -> lines.add("in the reference, " + line));
        return lines.stream()
                .filter(line -> !line.isEmpty())
                .map(line -> Svg.cut(line.strip(), 200))
                .collect(Collectors.joining("; "));
    }

    private boolean single(String heading, List<Claim> some) {
        return section(
                heading,
                List.of("Claim", "Allowance", "Verdict"),
                some.stream().map(c -> List.of(c.id(), terms(c), state(c))).toList());
    }

    /** Adds a section if it has rows, and says whether it has. */
    private boolean section(String heading, List<String> columns, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            text.append("### " + heading + " (" + rows.size() + ")\n\n")
                    .append(Text.table(columns, rows))
                    .append('\n');
        }
        return !rows.isEmpty();
    }
}
