package org.shearproof.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.shearproof.evidence.RunRecord;

/** The scorecard as Markdown, as HTML and for the console. */
@API(status = INTERNAL)
public final class ScorecardText {
    private static final String OVERVIEW =
            "Of the measured data sets and quantities of each flow, how many a model agrees with, and the median of its relative RMS errors. ★ counts those on which it is the closest, by RMS error on the points that all the models share.";
    private static final String LEGEND =
            "Each cell is the bias, RMS and worst error over all the points compared, and leads to a plot of every model. ▲ marks a known deviation, ✗ a claim that failed, and ° fewer points than another model has, as with wall functions.";

    private final Scorecard card;
    private final List<String> models;

    private ScorecardText(Scorecard card) {
        this.card = card;
        models = Scorecard.models(card.rows());
    }

    public static ScorecardText of(RunRecord run) {
        return new ScorecardText(Scorecard.of(run));
    }

    /** In aligned columns. A run with one model and one data set has nothing to set side by side. */
    public List<String> console() {
        if (card.rows().stream().mapToInt(row -> row.cells().size()).sum() < 2) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(List.of(
                "Scorecard: bias / RMS / worst error. ▲ known deviation, ✗ failed, ° fewer points, ★ closest."));
        card.byFlow().forEach((flow, rows) -> {
            List<String> own = Scorecard.models(rows);
            List<List<String>> table = new ArrayList<>(List.of(prefixed(flow, own)));
            rows.forEach(row -> table.add(prefixed(
                    "  " + Svg.cut(row.title(), 50),
                    own.stream().map(model -> cell(row, model)).toList())));
            table.add(prefixed(
                    "  agrees with, median RMS",
                    own.stream().map(model -> Scorecard.agreement(rows, model)).toList()));
            table.forEach(cells -> lines.add(IntStream.range(0, cells.size())
                    .mapToObj(c -> cells.get(c)
                            + " "
                                    .repeat(2
                                            + table.stream()
                                                    .mapToInt(other ->
                                                            other.get(c).length())
                                                    .max()
                                                    .orElseThrow()
                                            - cells.get(c).length()))
                    .collect(Collectors.joining())
                    .stripTrailing()));
        });
        return lines;
    }

    /** The plot of each row, by the name of its file. */
    Map<String, String> plots() {
        return card.rows().stream()
                .collect(Collectors.toMap(ScorecardPlot::file, row -> ScorecardPlot.svg(row, models)));
    }

    String markdown() {
        if (card.rows().isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder("## Scorecard\n\n" + OVERVIEW + "\n\n"
                + Text.table(prefixed("Flow", models), overview()) + "\n" + LEGEND + "\n\n");
        card.byFlow().forEach((flow, rows) -> {
            List<String> own = Scorecard.models(rows);
            text.append(Text.table(prefixed(flow, own), List.of()));
            rows.forEach(row -> text.append(own.stream()
                    .map(model -> row.cells().containsKey(model)
                            ? "[" + cell(row, model) + "](" + AccuracyDocument.FIGURES + ScorecardPlot.file(row) + ")"
                            : "")
                    .collect(Collectors.joining(" | ", "| " + Text.markdown(row.title()) + " | ", " |\n"))));
            text.append('\n');
        });
        return text.toString();
    }

    /** A cell's label opens the plot that stands, folded, below its row. */
    String html() {
        if (card.rows().isEmpty()) {
            return "";
        }
        StringBuilder html =
                new StringBuilder("<div class=\"claim front score\"><h2 class=\"widget__title\">Scorecard</h2><p>"
                        + OVERVIEW + "</p><table>");
        html.append(row("th", prefixed("Flow", models)));
        overview().forEach(cells -> html.append(row("td", cells)));
        html.append("</table><p>" + LEGEND + "</p>");
        card.byFlow().forEach((flow, rows) -> {
            List<String> own = Scorecard.models(rows);
            html.append("<table>").append(row("th", prefixed(flow, own)));
            rows.forEach(row -> html.append(rowWithPlot(row, own)));
            html.append("</table>");
        });
        return html.append("</div>").toString();
    }

    private String rowWithPlot(Scorecard.Row row, List<String> own) {
        String id = ScorecardPlot.file(row).replace(".svg", "");
        StringBuilder html = new StringBuilder("<tr><td>" + Text.xml(row.title()) + "</td>");
        for (String model : own) {
            Scorecard.Cell cell = row.cells().get(model);
            html.append(
                    cell == null
                            ? "<td></td>"
                            : "<td class=\"" + cell.standing().name().toLowerCase(Locale.ROOT) + "\"><label for=\"" + id
                                    + "\">"
                                    + cell(row, model).replace(" / ", "<br>").replace(" ", "&nbsp;") + "</label></td>");
        }
        String claims = row.cells().entrySet().stream()
                .map(cell -> "<a href=\"#testresult/"
                        + AllureResults.uid(cell.getValue().first()) + "\">" + Text.xml(cell.getKey()) + "</a>")
                .collect(Collectors.joining(", "));
        return html + "</tr><tr class=\"plotted\"><td colspan=\"" + (own.size() + 1)
                + "\"><input type=\"checkbox\" id=\"" + id + "\"><div>" + ScorecardPlot.svg(row, models)
                + "<p>The claims: " + claims + "</p></div></td></tr>";
    }

    private List<List<String>> overview() {
        return card.byFlow().entrySet().stream()
                .map(flow -> prefixed(
                        flow.getKey(),
                        models.stream()
                                .map(model -> Scorecard.agreement(flow.getValue(), model))
                                .toList()))
                .toList();
    }

    private static String cell(Scorecard.Row row, String model) {
        Scorecard.Cell cell = row.cells().get(model);
        return cell == null
                ? ""
                : cell.figures(row.relative())
                        + switch (cell.standing()) {
                            case DEVIATES -> " ▲";
                            case FAILED -> " ✗";
                            case AGREES, NOT_CHECKED -> "";
                        }
                        + (row.isPartial(cell) ? " °" : "")
                        + (row.isClosest(model) ? " ★" : "");
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream()
                .map(cell -> "<" + tag + ">" + Text.xml(cell) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>"));
    }

    private static List<String> prefixed(String first, List<String> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }
}
