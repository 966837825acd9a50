package org.shearproof.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Tecplot's text format: point data, one point to a line, in any number of zones. */
final class TecplotReader {
    private static final Pattern VARIABLES = Pattern.compile("(?i)\\s*variables\\s*=(.*)");
    private static final Pattern NAME = Pattern.compile("\"([^\"]*)\"|'([^']*)'|([^\\s,\"']+)");
    private static final Pattern ZONE = Pattern.compile("(?i)\\s*zone\\b.*");
    private static final Pattern RECORD = Pattern.compile("(?i)\\s*(title|text|geometry|\\w*auxdata)\\b.*");
    private static final Pattern SETTING =
            Pattern.compile("(?i)\\b(\\w+)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s,]+))");

    private final String file;
    private final List<String> names = new ArrayList<>();
    private final List<DataFile.Zone> zones = new ArrayList<>();
    private @Nullable RowStore rows;
    private int zoneLine;
    private int zoneStart;
    private String title = "";
    private long declared;

    TecplotReader(String file) {
        this.file = file;
    }

    static boolean namesVariables(Line line) {
        return VARIABLES.matcher(line.text()).matches();
    }

    DataFile read(Supplier<@Nullable Line> lines, List<String> comments) {
        Splitter words = new Splitter(' ');
        for (Line line = lines.get(); line != null; line = lines.get()) {
            if (line.isComment()) {
                continue;
            }
            List<String> cells = words.split(line.text().replace(',', ' '));
            if (!names.isEmpty() && !cells.isEmpty() && Cells.isNumber(cells.get(0))) {
                store().add(line.number(), cells);
            } else {
                header(line, cells);
            }
        }
        closeZone();
        return new DataFile(store().build(), List.copyOf(zones), comments, List.of());
    }

    private void header(Line line, List<String> cells) {
        Matcher variables = VARIABLES.matcher(line.text());
        if (variables.matches()) {
            List<String> given = names(variables.group(1));
            if (rows != null && !given.equals(names)) {
                throw bad(line.number(), "the variables differ from those of the first zone");
            }
            names.clear();
            names.addAll(given);
        } else if (ZONE.matcher(line.text()).matches()) {
            closeZone();
            zoneLine = line.number();
            settings(line);
        } else if (rows == null && zoneLine == 0 && line.text().strip().startsWith("\"")) {
            names.addAll(names(line.text()));
        } else if (line.text().contains("=")
                && (rows == null
                        || rows.size() == zoneStart
                        || RECORD.matcher(line.text()).matches())) {
            settings(line);
        } else if (!names.isEmpty()) {
            store().add(line.number(), cells);
        }
    }

    private void settings(Line line) {
        Matcher setting = SETTING.matcher(line.text());
        while (setting.find()) {
            String key = Names.loose(setting.group(1));
            String value = firstGroup(setting, 2);
            if (key.equals("t")) {
                title = value;
            } else if (key.matches("[ijk]") && value.matches("\\d{1,9}")) {
                declared = Math.min(Integer.MAX_VALUE, Math.max(declared, 1) * Long.parseLong(value));
            } else if (key.matches("f|datapacking|zonetype") && !value.matches("(?i)point|ordered")) {
                throw bad(line.number(), "only ordered POINT data can be read, not " + value);
            }
        }
    }

    private void closeZone() {
        int end = rows == null ? 0 : rows.size();
        if (declared > 0 && declared != end - zoneStart) {
            throw bad(zoneLine, "the zone declares " + declared + " points, but has " + (end - zoneStart));
        }
        if (zoneLine > 0 || end > zoneStart) {
            zones.add(new DataFile.Zone(title, zoneStart, end));
        }
        zoneStart = end;
        title = "";
        declared = 0;
    }

    private RowStore store() {
        if (rows == null) {
            rows = new RowStore(file, List.copyOf(names), ' ', column -> false);
        }
        return rows;
    }

    private static List<String> names(String text) {
        List<String> names = new ArrayList<>();
        for (Matcher name = NAME.matcher(text); name.find(); ) {
            names.add(firstGroup(name, 1).strip());
        }
        return names;
    }

    private static String firstGroup(Matcher match, int from) {
        return Optional.ofNullable(match.group(from)).orElseGet(() -> firstGroup(match, from + 1));
    }

    private BadInputException bad(int line, String cause) {
        return new BadInputException(file + ":" + line + ": " + cause);
    }
}
