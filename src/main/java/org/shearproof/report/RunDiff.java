package org.shearproof.report;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.shearproof.evidence.Allowance;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.Claim.Verdict;
import org.shearproof.evidence.Measures;
import org.shearproof.evidence.Range;
import org.shearproof.evidence.RunRecord;
import org.shearproof.evidence.Source;
import org.shearproof.evidence.Trace;
import org.shearproof.flow.Case;
import org.shearproof.table.Numbers;

/** What changed between two runs, as Markdown for a pull request. */
@API(status = STABLE)
public final class RunDiff {
    /** A change in error below this share of the allowance is noise. */
    private static final double NOISE = 1e-3;

    private final Map<Claim, Claim> pairs = new LinkedHashMap<>();
    private final List<Claim> added;
    private final List<Claim> gone;
    private final RunRecord before;
    private final RunRecord after;
    private final StringBuilder text = new StringBuilder();

    private RunDiff(RunRecord before, RunRecord after) {
        this.before = before;
        this.after = after;
        gone = new ArrayList<>(before.claims());
        added = new ArrayList<>(after.claims());
        pair(Claim::id);
        // Renaming a scenario must not hide that its allowance was loosened.
        pair(claim -> substance(claim) + claim.context().caseText());
        pair(claim -> substance(claim) + claim.context().flow() + claim.source().name());
    }

    private void pair(Function<Claim, String> key) {
        Map<String, List<Claim>> old = Figure.group(gone, key);
        for (Claim claim : List.copyOf(added)) {
            List<Claim> twins = old.getOrDefault(key.apply(claim), List.of());
            if (!twins.isEmpty()) {
                Claim was = twins.remove(0);
                pairs.put(was, claim);
                gone.remove(was);
                added.remove(claim);
            }
        }
    }

    public static String markdown(RunRecord before, RunRecord after) {
        return new RunDiff(before, after).markdown();
    }

    private String markdown() {
        paired(
                "Newly failing",
                (was, now) -> now.verdict() == Verdict.FAILED && was.verdict() != Verdict.FAILED,
                RunDiff::state);
        paired(
                "No longer checked",
                (was, now) -> now.verdict() == Verdict.NOT_CHECKED && was.verdict() != Verdict.NOT_CHECKED,
                RunDiff::state);
        paired("Allowances loosened", RunDiff::loosened, claim -> terms(claim) + points(claim));
        data();
        single("Gone", gone);
        paired("Moved further from the reference", (was, now) -> movement(was, now) > 0, RunDiff::error);
        paired("Moved closer to the reference", (was, now) -> movement(was, now) < 0, RunDiff::error);
        paired(
                "Newly holding",
                (was, now) -> now.verdict() == Verdict.HELD && was.verdict() != Verdict.HELD,
                RunDiff::state);
        paired("Allowances tightened", (was, now) -> loosened(now, was) && !loosened(was, now), RunDiff::terms);
        contrasted("Cases or steps changed", (was, now) -> !setUp(was).equals(setUp(now)), RunDiff::onlyIn);
        paired(
                "Renamed",
                (was, now) -> !was.id().equals(now.id()),
                claim -> claim.context().feature() + " / " + claim.context().scenario());
        single("New", added);
        return "## Changes in the claims\n\n"
                + Text.table(
                        List.of("Run", "Commit", "Result"), List.of(about("Before", before), about("After", after)))
                + "\n"
                + (text.isEmpty()
                        ? "No claim, allowance or data set changed.\n"
                        : text.toString().stripTrailing() + "\n");
    }

    private static List<String> about(String which, RunRecord run) {
        return List.of(
                which,
                run.commit().replaceFirst("(?<=^\\w{10})\\w+", ""),
                run.tally()
                        + (run.solver().isEmpty() ? "" : " Solver: " + run.solver())
                        + (run.overrides().isEmpty() ? "" : " With " + new Case(run.overrides()).arguments()));
    }

    /** The id without the names of the feature and scenario. */
    private static String substance(Claim claim) {
        return claim.id()
                .substring((claim.context().feature() + " / " + claim.context().scenario()).length());
    }

    /** A claim is looser if it accepts more, or if it looks at less. */
    private static boolean loosened(Claim was, Claim now) {
        Allowance old = was.allowance();
        Allowance current = now.allowance();
        if (old == null || current == null) {
            return false;
        }
        Range from = was.range();
        Range to = now.range();
        boolean narrower = to != null
                && (from == null
                        || !from.column().equals(to.column())
                        || !to.holds(from.from())
                        || !to.holds(from.to()));
        Measures a = was.outcome().measures();
        Measures b = now.outcome().measures();
        boolean fewerRows = a != null
                && b != null
                && b.points() < a.points()
                && !(setUp(was).equals(setUp(now))
                        && was.source().checksum().equals(now.source().checksum()));
        return current.looserThan(old) || narrower || fewerRows;
    }

    private static String terms(Claim claim) {
        return Stream.concat(
                        Stream.of(Wording.allowance(claim), claim.range() == null ? "" : "for " + claim.range()),
                        claim.source().choices().stream())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static String points(Claim claim) {
        Measures measures = claim.outcome().measures();
        return measures == null ? "" : "; " + measures.points() + (measures.points() == 1 ? " point" : " points");
    }

    private static String state(Claim claim) {
        return Wording.verdict(claim) + (claim.error().isEmpty() ? "" : ", error " + claim.error());
    }

    /** Positive if the error grew. Both runs' errors are taken in the terms of the newer allowance. */
    private static double movement(Claim was, Claim now) {
        Allowance allowance = now.allowance();
        Trace trace = now.outcome().trace();
        if (allowance == null
                || trace == null
                || was.outcome().trace() == null
                || allowance.form() == Allowance.Form.BOUNDS) {
            return 0;
        }
        double change = size(trace, allowance) - size(was.outcome().trace(), allowance);
        double width = IntStream.range(0, trace.x().length)
                .mapToDouble(i -> allowance.told(trace.highest()[i] - trace.lowest()[i], trace.reference()[i]))
                .min()
                .orElse(0);
        return Math.abs(change) > NOISE * width / 2 && !now.source().isBaseline() ? change : 0;
    }

    private static double size(Trace trace, Allowance allowance) {
        double[] errors = IntStream.range(0, trace.x().length)
                .mapToDouble(i -> allowance.told(trace.result()[i] - trace.reference()[i], trace.reference()[i]))
                .toArray();
        return switch (allowance.statistic()) {
            case EACH -> Arrays.stream(errors).map(Math::abs).max().orElse(0);
            case MEAN -> Math.abs(Arrays.stream(errors).average().orElse(0));
            case RMS ->
                Math.sqrt(Arrays.stream(errors).map(e -> e * e).average().orElse(0));
        };
    }

    private static String error(Claim claim) {
        Measures measures = Objects.requireNonNull(claim.outcome().measures());
        double judged = measures.judged(Objects.requireNonNull(claim.allowance()));
        return Numbers.rounded(measures.relative() ? 100 * judged : judged, 4) + (measures.relative() ? "%" : "");
    }

    /** All that leads up to a claim. One with no allowance has its whole meaning in its words. */
    private static Set<String> setUp(Claim claim) {
        return Stream.of(
                        claim.context().caseText().lines(),
                        claim.context().steps().stream()
                                .map(step -> step.replaceFirst("^\\S+ ", ""))
                                .flatMap(String::lines),
                        Stream.of(claim.allowance() == null ? claim.text() : ""))
                .flatMap(lines -> lines)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void data() {
        List<List<String>> rows = new ArrayList<>();
        changed(before.checksums(), after.checksums(), rows);
        pairs.forEach((was, now) -> {
            Source a = was.source();
            Source b = now.source();
            boolean bounds = now.boundsValue();
            if (!a.name().equals(b.name()) && !bounds) {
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
        });
        section(
                "Data sets, baselines and reference values changed",
                List.of("What", "Before", "After"),
                rows.stream().distinct().toList());
    }

    private static void changed(Map<String, String> old, Map<String, String> checksums, List<List<String>> rows) {
        checksums.forEach((name, sum) -> {
            if (!old.getOrDefault(name, sum).equals(sum)) {
                rows.add(List.of(name, Svg.cut(old.getOrDefault(name, ""), 13), Svg.cut(sum, 13)));
            }
        });
    }

    private void paired(String heading, BiPredicate<Claim, Claim> test, Function<Claim, String> show) {
        contrasted(heading, test, (claim, other) -> show.apply(claim));
    }

    /** Each side of a pair is shown in the light of the other. */
    private void contrasted(String heading, BiPredicate<Claim, Claim> test, BiFunction<Claim, Claim, String> show) {
        List<List<String>> rows = new ArrayList<>();
        pairs.forEach((was, now) -> {
            if (test.test(was, now)) {
                rows.add(List.of(now.id(), show.apply(was, now), show.apply(now, was)));
            }
        });
        section(heading, List.of("Claim", "Before", "After"), rows);
    }

    private static String onlyIn(Claim one, Claim other) {
        Set<String> lines = setUp(one);
        lines.removeAll(setUp(other));
        return lines.stream().map(line -> Svg.cut(line.strip(), 200)).collect(Collectors.joining("; "));
    }

    private void single(String heading, List<Claim> claims) {
        section(
                heading,
                List.of("Claim", "Allowance", "Verdict"),
                claims.stream().map(c -> List.of(c.id(), terms(c), state(c))).toList());
    }

    private void section(String heading, List<String> columns, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            text.append("### " + heading + " (" + rows.size() + ")\n\n")
                    .append(Text.table(columns, rows))
                    .append('\n');
        }
    }
}
