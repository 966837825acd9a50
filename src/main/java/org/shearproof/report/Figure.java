package org.shearproof.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.shearproof.evidence.Allowance;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.RunRecord;
import org.shearproof.evidence.Trace;

/**
 * A plot that several claims share.
 *
 * @param file a name for it that is safe in any folder
 */
record Figure(String title, String file, String svg) {
    private static final int LEFT = 80;
    private static final int WIDTH = 620;
    private static final int HEIGHT = 400;

    /** The overview, if any claim is against measurements, and then each figure that the features name. */
    static List<Figure> of(RunRecord run) {
        List<Claim> drawn = run.claims().stream()
                .filter(claim -> claim.outcome().trace() != null
                        && claim.allowance() != null
                        && claim.allowance().form() != Allowance.Form.BOUNDS)
                .toList();
        List<Figure> figures = new ArrayList<>();
        List<Claim> measured =
                drawn.stream().filter(claim -> claim.source().fromExperiment()).toList();
        if (!measured.isEmpty()) {
            figures.add(named("Predicted against measured", overview(measured), figures));
        }
        group(
                        drawn.stream()
                                .filter(claim -> !claim.figure().isEmpty()
                                        && !trace(claim).coordinate().isEmpty())
                                .toList(),
                        claim -> claim.figure() + ": " + trace(claim).quantity() + " against "
                                + trace(claim).coordinate())
                .forEach((title, claims) -> figures.add(named(title, shared(title, claims), figures)));
        return figures;
    }

    private static Figure named(String title, String svg, List<Figure> earlier) {
        String stem = Svg.cut(title, 100)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        boolean taken = stem.isEmpty() || earlier.stream().anyMatch(figure -> figure.file.equals(stem + ".svg"));
        return new Figure(title, stem + (taken ? "figure-" + earlier.size() : "") + ".svg", svg);
    }

    /** Results as lines, a colour for each method; references as markers, a shape for each source. */
    private static String shared(String title, List<Claim> claims) {
        Claim first = claims.get(0);
        String quantity = trace(first).quantity();
        String coordinate = trace(first).coordinate();
        Map<String, List<Claim>> sources = group(
                claims,
                claim -> Svg.cut(claim.source().name(), 38) + " ("
                        + claim.source().kind() + ")");
        Map<String, List<Claim>> results = group(claims, Wording::method);
        Svg svg = new Svg(LEFT + WIDTH + 24, HEIGHT + 100 + 18 * ((sources.size() + results.size() + 1) / 2), title);
        svg.heading(LEFT, 22, Svg.cut(first.figure(), 70));
        Panel panel = new Panel(
                        svg,
                        LEFT,
                        36,
                        WIDTH,
                        HEIGHT,
                        Axis.around(
                                Labels.of(coordinate, first), Labels.logarithmic(coordinate), values(claims, Trace::x)),
                        Axis.around(
                                Labels.of(quantity, first),
                                Labels.logarithmic(quantity, coordinate),
                                DoubleStream.concat(values(claims, Trace::result), values(claims, Trace::reference))))
                .framed(true);
        int entry = 0;
        for (Map.Entry<String, List<Claim>> source : sources.entrySet()) {
            String colour = colour(entry + 1);
            panel.markers(
                    values(source.getValue(), Trace::x).toArray(),
                    values(source.getValue(), Trace::reference).toArray(),
                    entry,
                    colour);
            legend(svg, entry, source.getKey(), Svg.marker(entry, keyX(entry) + 9, keyY(entry)), colour);
            entry++;
        }
        int line = 0;
        for (Map.Entry<String, List<Claim>> result : results.entrySet()) {
            String colour = colour(line++);
            result.getValue().stream().map(Figure::trace).forEach(t -> panel.line(t.curveX(), t.curveY(), colour, 1.2));
            legend(
                    svg,
                    entry,
                    result.getKey().isEmpty() ? "result" : result.getKey(),
                    "M" + keyX(entry) + " " + keyY(entry) + "h18",
                    colour);
            entry++;
        }
        return svg.toString();
    }

    /** Every measured point, each claim's scaled by its largest measurement so that all share one pair of axes. */
    private static String overview(List<Claim> claims) {
        Map<String, List<Claim>> flows = group(claims, Wording::flow);
        Svg svg =
                new Svg(LEFT + WIDTH + 24, HEIGHT + 100 + 18 * ((flows.size() + 2) / 2), "Predicted against measured");
        svg.heading(LEFT, 22, "Predicted against measured: every point of every claim");
        double[] both = DoubleStream.concat(scaled(claims, Trace::reference), scaled(claims, Trace::result))
                .toArray();
        Panel panel = new Panel(
                        svg,
                        LEFT,
                        36,
                        WIDTH,
                        HEIGHT,
                        Axis.around("measured / largest measurement of its claim [–]", false, Arrays.stream(both)),
                        Axis.around("predicted, on the same scale [–]", false, Arrays.stream(both)))
                .framed(true);
        double[] ends = {panel.x().low(), 0, panel.x().high()};
        panel.band(
                ends,
                Arrays.stream(ends).map(v -> 0.95 * v).toArray(),
                Arrays.stream(ends).map(v -> 1.05 * v).toArray());
        panel.line(ends, ends, "#777", 1);
        int entry = 0;
        for (Map.Entry<String, List<Claim>> flow : flows.entrySet()) {
            panel.markers(
                    scaled(flow.getValue(), Trace::reference).toArray(),
                    scaled(flow.getValue(), Trace::result).toArray(),
                    entry,
                    colour(entry));
            legend(svg, entry, flow.getKey(), Svg.marker(entry, keyX(entry) + 9, keyY(entry)), colour(entry));
            entry++;
        }
        svg.fill("M" + keyX(entry) + " " + (keyY(entry) - 6) + "h18v12h-18z", Svg.BAND);
        legend(svg, entry, "within 5%", "", Svg.BAND);
        return svg.toString();
    }

    private static void legend(Svg svg, int entry, String words, String sign, String colour) {
        svg.stroke(sign, colour, 1.5);
        svg.words(keyX(entry) + 24, keyY(entry) + 4, "start", Svg.cut(words, 50));
    }

    private static int keyX(int entry) {
        return 24 + 350 * (entry % 2);
    }

    private static int keyY(int entry) {
        return HEIGHT + 96 + 18 * (entry / 2);
    }

    private static String colour(int index) {
        return Svg.COLOURS.get(index % Svg.COLOURS.size());
    }

    private static DoubleStream scaled(List<Claim> claims, Function<Trace, double[]> part) {
        return claims.stream().map(Figure::trace).flatMapToDouble(trace -> {
            double largest = Arrays.stream(trace.reference()).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
            return Arrays.stream(part.apply(trace)).map(value -> largest == 0 ? value : value / largest);
        });
    }

    private static DoubleStream values(List<Claim> claims, Function<Trace, double[]> part) {
        return claims.stream().map(Figure::trace).map(part).flatMapToDouble(Arrays::stream);
    }

    private static Trace trace(Claim claim) {
        return Objects.requireNonNull(claim.outcome().trace());
    }

    static Map<String, List<Claim>> group(List<Claim> claims, Function<Claim, String> key) {
        return claims.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
