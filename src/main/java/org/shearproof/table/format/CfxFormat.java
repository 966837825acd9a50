package org.shearproof.table.format;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shearproof.table.DataFile;

/**
 * The exports of CFX and CFD-Post, and CFX's profile files. Each {@code [Data]} section is a zone, under the title in
 * the {@code [Name]} before it. A point outside the domain has {@code null}, which is an empty cell.
 */
final class CfxFormat implements Format<Lines> {
    private static final Pattern SECTION = Pattern.compile("\\[([A-Za-z][A-Za-z ]{2,30})]");
    private static final Set<String> WITHOUT_VALUES = Set.of("spatial fields", "parameters", "lines", "faces");

    @Override
    public boolean claims(Lines text) {
        return text.content().stream().limit(20).anyMatch(line -> section(line).equals("data"));
    }

    @Override
    public void read(Lines text, RowStore rows) {
        rows.comments(text.opening());
        String title = "";
        String section = "";
        Line line = text.nextContent();
        while (line != null) {
            String opened = section(line);
            if (opened.equals("data")) {
                line = readData(text, rows, title, line);
                title = "";
                continue;
            }
            if (!opened.isEmpty()) {
                section = opened;
                if (!section.equals("name") && !WITHOUT_VALUES.contains(section)) {
                    throw text.bad(line.number(), line.bare() + " is no section of a CFX export");
                }
            } else if (section.equals("name") && title.isEmpty()) {
                title = line.bare();
            } else if (!WITHOUT_VALUES.contains(section)) {
                if (Preamble.looksLikeData(line)) {
                    throw text.bad(line.number(), "this row stands outside any [Data] section");
                }
                rows.note("line " + line.number() + " was" + DataFile.TITLE_NOTE);
            }
            line = text.nextContent();
        }
    }

    /** Returns the line that opens the next section. */
    private static @Nullable Line readData(Lines text, RowStore rows, String title, Line opening) {
        Line header = text.nextContent();
        if (header == null || !section(header).isEmpty() || Preamble.looksLikeData(header)) {
            throw text.bad(opening.number(), "[Data] is not followed by the columns' names");
        }
        Splitter splitter = new Splitter(Splitter.separatorOf(header.text()));
        List<String> names = splitter.separator() == ' ' ? spacedNames(header) : splitter.split(header.text());
        List<String> units = names.stream()
                .map(name -> name.replace(" ", "").endsWith("[]") ? "1" : "")
                .toList();
        rows.columns(header.number(), ColumnHead.of(names, units, column -> false), splitter.separator());
        rows.zone(header.number(), title);
        NumberScanner scanner = splitter.scanner();
        Line line = rows.addPlainRows(text, scanner);
        for (; line != null && section(line).isEmpty(); line = rows.addPlainRows(text, scanner)) {
            if (!line.isComment()) {
                rows.add(
                        line.number(),
                        splitter.split(line.text()).stream()
                                .map(cell -> cell.equalsIgnoreCase("null") ? "" : cell)
                                .toList());
            }
        }
        return line;
    }

    /** A name may hold spaces, and ends with its unit. */
    private static List<String> spacedNames(Line header) {
        return List.of(header.bare().split(header.text().contains("]") ? "(?<=])\\s++" : "\\s++", -1));
    }

    private static String section(Line line) {
        Matcher section = SECTION.matcher(line.bare().replace("\"", ""));
        return section.matches() ? section.group(1).toLowerCase(Locale.ROOT) : "";
    }
}
