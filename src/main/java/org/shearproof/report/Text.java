package org.shearproof.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Keeps a user's words as text in each format that a report uses. */
@API(status = INTERNAL)
public final class Text {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cntrl}\\uFFFE\\uFFFF\\p{Cs}&&[^\\n\\t]]");
    private static final Pattern MARKUP = Pattern.compile("[\\\\|*`\\[\\]~$]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])");

    private Text() {}

    /** For HTML, SVG and XML, in content or in an attribute. */
    static String xml(String text) {
        return tags(text).replace("\"", "&quot;").replace("'", "&#39;");
    }

    /** For one line or table cell of Markdown. */
    static String markdown(String text) {
        return MARKUP.matcher(tags(text).replaceAll("\\s+", " ")).replaceAll("\\\\$0");
    }

    /** A Markdown table of plain cells. */
    public static String table(List<String> heading, List<List<String>> rows) {
        StringBuilder text = new StringBuilder(row(heading))
                .append("|---".repeat(heading.size()))
                .append("|\n");
        rows.forEach(cells -> text.append(row(cells)));
        return text.toString();
    }

    /** An HTML table of plain cells. */
    static String htmlTable(List<List<String>> rows) {
        return rows.stream()
                .filter(row -> !row.get(1).isEmpty())
                .map(row -> "<tr><th>" + xml(row.get(0)) + "</th><td>" + xml(row.get(1)) + "</td></tr>")
                .collect(Collectors.joining("", "<table class=\"facts\">", "</table>"));
    }

    private static String row(List<String> cells) {
        return cells.stream().map(Text::markdown).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String tags(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll("")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
