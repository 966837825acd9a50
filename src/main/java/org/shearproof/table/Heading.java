package org.shearproof.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What stands above a file's rows.
 *
 * @param names the columns' names; empty strings where the file gives none
 * @param units what a row of units says of each column; none if there is no such row
 * @param firstRow the index of the line at which rows begin
 * @param skipped the lines above that are neither comments, names nor units
 */
record Heading(List<String> names, List<String> units, int firstRow, List<Line> skipped) {
    private static final String SYMBOL = "(?:[kcmµμ]?(?:m|s|g|N|Pa|J|W|Hz|K)|in|ft|deg|rad|°C?|%|1)\\^?-?[\\d²³]?";
    private static final Pattern UNIT = Pattern.compile(
            "|[-–—]+|\\[.*]|\\(.*\\)|(?i:none|units?|dimensionless)|" + SYMBOL + "(?:[/*·. ]" + SYMBOL + ")*");
    private static final Pattern PROVENANCE = Pattern.compile("[\\w -]+:(\\s.*)?");

    /** Finds the names and the first row among the first lines of a file that has rows of this shape. */
    static Heading of(List<Line> lines, Shape shape) {
        int start = 0;
        while (start < lines.size() && !isRow(lines.get(start), shape)) {
            start++;
        }
        for (int i = start - 1; i >= 0; i--) {
            Optional<List<String>> names = lines.get(i).isComment() ? Optional.empty() : names(lines.get(i), shape);
            if (names.isPresent()
                    && !(isUnits(lines, i, shape)
                            && names(lines.get(i - 1), shape).isPresent())) {
                // Whatever follows the names is a row: a damaged one must be reported, not passed over.
                int first = i + 1 < lines.size() && isUnits(lines, i + 1, shape) ? i + 2 : i + 1;
                return new Heading(names.get(), units(lines, i + 1, shape), first, plain(lines.subList(0, i)));
            }
        }
        return nameless(lines, start, shape);
    }

    /** A skipped line that is no title: a row of an earlier table, or a damaged one just above the others. */
    Optional<Line> strayRow(List<Line> lines, Splitter splitter) {
        return skipped.stream()
                .filter(line -> {
                    int at = lines.indexOf(line);
                    List<String> cells = splitter.split(line.text());
                    List<String> above = at == 0
                            ? List.of()
                            : splitter.split(lines.get(at - 1).text());
                    boolean underNames = cells.size() > 1
                            && Cells.numbersIn(cells) == cells.size()
                            && above.size() == cells.size()
                            && Cells.numbersIn(above) == 0;
                    boolean adjoins = at == firstRow - 1
                            && Cells.numbersIn(cells) < cells.size()
                            && Cells.isNumber(cells.get(0))
                            && (cells.get(0).contains(".") || line.text().contains("**"));
                    return underNames || adjoins;
                })
                .findFirst();
    }

    /** The names of a file with no rows. */
    static List<String> namesAlone(Line line) {
        char separator = Stream.of(';', '\t', ',')
                .filter(c -> line.text().indexOf(c) >= 0)
                .findFirst()
                .orElse(' ');
        return new Splitter(separator).split(line.text());
    }

    private static boolean isRow(Line line, Shape shape) {
        return !line.isComment() && shape.fits(shape.splitter().split(line.text()));
    }

    private static Heading nameless(List<Line> lines, int start, Shape shape) {
        int first = start;
        for (int i = start - 1; i >= 0; i--) {
            List<String> cells = shape.splitter().split(lines.get(i).text());
            boolean counts = i == 0 && 2 * cells.size() <= shape.width();
            boolean rowLike = cells.size() == shape.width()
                    ? Cells.numbersIn(cells) > 0
                    : Cells.numbersIn(cells) == cells.size() && !counts;
            if (!lines.get(i).isComment() && rowLike) {
                first = i;
            }
        }
        List<String> comments = lines.subList(0, first).stream()
                .filter(Line::isComment)
                .map(Line::comment)
                .filter(text -> text.chars().anyMatch(Character::isLetter))
                .toList();
        List<String> names = Collections.nCopies(shape.width(), "");
        List<String> units = List.of();
        for (String comment : comments.subList(Math.max(0, comments.size() - 2), comments.size())) {
            Optional<List<String>> found =
                    PROVENANCE.matcher(comment).matches() ? Optional.empty() : spaced(comment, shape.width());
            if (found.isPresent() && (names.contains("") || !areUnits(found.get()))) {
                names = found.get();
            } else if (found.isPresent()) {
                units = found.get();
            }
        }
        return new Heading(names, units, first, plain(lines.subList(0, first)));
    }

    private static Optional<List<String>> names(Line line, Shape shape) {
        List<String> cells = shape.splitter().split(line.text());
        if (Cells.numbersIn(cells) > 0 || line.text().startsWith("sep=")) {
            return Optional.empty();
        }
        return shape.splitter().separator() != ' ' && cells.size() > 1
                ? Optional.of(cells)
                : spaced(line.text().strip(), shape.width());
    }

    /** Names that are set apart in any of the usual ways, if one of them gives a name for each column. */
    private static Optional<List<String>> spaced(String text, int width) {
        return Stream.of(
                        new Splitter(' ').split(text),
                        split(text, "\\s+(?![\\s\\[(])"),
                        split(text, "\\s+-\\s+"),
                        split(text, "\\s*\\t\\s*|\\s{2,}"),
                        new Splitter(',').split(text),
                        new Splitter(';').split(text))
                .filter(names -> names.size() == width && Cells.numbersIn(names) == 0)
                .findFirst()
                .map(names ->
                        names.stream().map(n -> n.replaceFirst("[,;]$", "")).toList());
    }

    private static List<String> split(String text, String separator) {
        return Arrays.asList(text.split(separator, -1));
    }

    /** The units in the line below the names, which may be a comment. */
    private static List<String> units(List<Line> lines, int i, Shape shape) {
        if (i >= lines.size() || !(lines.get(i).isComment() || isUnits(lines, i, shape))) {
            return List.of();
        }
        Line line = lines.get(i);
        List<String> cells = shape.splitter().split(line.isComment() ? line.comment() : line.text());
        return cells.size() == shape.width() && areUnits(cells)
                ? cells
                : line.isComment()
                        ? List.of()
                        : spaced(line.text().strip(), shape.width()).orElse(cells);
    }

    private static boolean isUnits(List<Line> lines, int i, Shape shape) {
        return i > 0
                && !lines.get(i).isComment()
                && !lines.get(i - 1).isComment()
                && areUnits(shape.splitter().split(lines.get(i).text()));
    }

    private static boolean areUnits(List<String> cells) {
        return cells.stream().allMatch(cell -> UNIT.matcher(cell).matches())
                // Beside a number, a dash is a missing value.
                && cells.stream()
                        .anyMatch(
                                cell -> Cells.numbersIn(cells) == 0 ? !cell.isEmpty() : cell.matches(".*[\\p{L}%].*"));
    }

    private static List<Line> plain(List<Line> lines) {
        List<Line> plain = new ArrayList<>(lines);
        plain.removeIf(Line::isComment);
        return plain;
    }
}
