package org.shearproof.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the comment {@code # units: x, theta m; ue m/s}. Whatever in it names no column and unit is prose. */
final class UnitsComment {
    private static final Pattern COMMENT = Pattern.compile("(?i)units?\\s*:\\s*(.*)");
    private static final Pattern NAME_FIRST = Pattern.compile("(?:and\\s+)?([^\\s:=\\[(]+)\\s*[:=]?\\s*(.*)");

    private UnitsComment() {}

    /** The table, with each unit that its comments state for a column which states none itself. */
    static Table apply(Table table, List<String> comments) {
        Map<String, Unit> units = new HashMap<>();
        comments.stream()
                .map(COMMENT::matcher)
                .filter(Matcher::matches)
                .forEach(line -> read(line.group(1), table.names(), units));
        return units.isEmpty()
                ? table
                : table.mapColumns(column -> column.unit().isEmpty() && units.containsKey(column.name())
                        ? column.in(units.get(column.name()))
                        : column);
    }

    private static void read(String line, List<String> names, Map<String, Unit> units) {
        List<Unit> listed = Arrays.stream(line.split("[,;]", -1)).map(Unit::of).toList();
        boolean byPlace = listed.size() == names.size()
                && listed.stream().allMatch(Unit::isKnown)
                && Arrays.stream(line.split("[,;\\s]+", -1)).noneMatch(names::contains);
        if (byPlace || (listed.size() == 1 && listed.get(0).isDimensionless())) {
            IntStream.range(0, names.size()).forEach(c -> units.put(names.get(c), listed.get(byPlace ? c : 0)));
            return;
        }
        for (String clause : line.split(";", -1)) {
            List<String> waiting = new ArrayList<>();
            for (String part : clause.split(",", -1)) {
                String rest = afterNames(part.strip(), names, waiting);
                if (!rest.isEmpty()) {
                    Unit unit =
                            Unit.of(rest.replaceFirst("^in\\s+(?=\\S)", "").replaceFirst("(?<=\\S)\\s+\\(.*|\\.$", ""));
                    waiting.stream().filter(name -> unit.isKnown()).forEach(name -> units.put(name, unit));
                    waiting.clear();
                }
            }
        }
    }

    /** Takes the columns' names from the start of a text, as in {@code k and uv m2/s2}, and returns the rest. */
    private static String afterNames(String text, List<String> names, List<String> found) {
        Matcher first = NAME_FIRST.matcher(text);
        List<String> named = first.matches() ? Names.matching(first.group(1), names) : List.of();
        if (named.size() != 1) {
            return text;
        }
        found.add(named.get(0));
        return first.group(2).startsWith("and ") ? afterNames(first.group(2), names, found) : first.group(2);
    }
}
