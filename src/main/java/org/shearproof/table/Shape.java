package org.shearproof.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the bulk of a file's rows look like: their separator and number of cells.
 *
 * @param sample the last rows at hand that hold a number, which are far from any preamble
 */
record Shape(Splitter splitter, List<List<String>> sample, int width) {
    private static final int SAMPLE_SIZE = 60;

    /** Tries each separator, and keeps the one that makes the most even rows of numbers. */
    static Shape of(List<Line> lines) {
        List<Line> last = lines.subList(Math.max(0, lines.size() - SAMPLE_SIZE), lines.size());
        Shape best = Stream.of(';', '\t', ',', ' ')
                .filter(separator ->
                        separator == ' ' || last.stream().anyMatch(l -> l.text().indexOf(separator) >= 0))
                .map(separator -> of(last, separator))
                .reduce((a, b) -> b.score() > a.score() ? b : a)
                .orElseThrow();
        if (best.splitter.separator() == '\t' && best.sample.stream().anyMatch(row -> row.contains(""))) {
            // Tabs that only line the columns up leave empty cells, though every line has as many words. But one
            // full line, such as the header, shows that the empty cells are real.
            Shape spaced = of(last, ' ');
            boolean anyFull = lines.stream()
                    .map(line -> best.splitter.split(line.text()))
                    .anyMatch(cells -> cells.size() > spaced.width && !cells.contains(""));
            if (!anyFull
                    && last.stream()
                            .allMatch(l -> spaced.splitter.split(l.text()).size() == spaced.width)) {
                return spaced;
            }
        }
        return best;
    }

    private static Shape of(List<Line> lines, char separator) {
        Splitter splitter = new Splitter(separator);
        List<List<String>> sample = lines.stream()
                .map(line -> splitter.split(line.text()))
                .filter(cells -> Cells.numbersIn(cells) > 0)
                .toList();
        int width = sample.stream()
                .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()))
                .descendingMap()
                .entrySet()
                .stream()
                .max(Comparator.comparingLong(Map.Entry::getValue))
                .map(Map.Entry::getKey)
                .orElse(0);
        return new Shape(splitter, sample, width);
    }

    /** Whether most of a column's cells are words, such as the name of a series. */
    boolean holdsLabels(int column) {
        List<String> cells = sample.stream()
                .filter(row -> row.size() == width && column < width)
                .map(row -> row.get(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return 2
                        * cells.stream()
                                .filter(cell -> !Cells.isNumber(cell) && !looksNumeric(cell))
                                .count()
                > cells.size();
    }

    /** Whether the cells are a whole, undamaged row. */
    boolean fits(List<String> cells) {
        if (cells.size() != width || Cells.numbersIn(cells) == 0) {
            return false;
        }
        for (int c = 0; c < width; c++) {
            if (!cells.get(c).isEmpty() && !Cells.isNumber(cells.get(c)) && !holdsLabels(c)) {
                return false;
            }
        }
        return true;
    }

    /** Digits and marks alone, as in {@code 1.234,5} or {@code (0.5)}: a number gone wrong, and no label. */
    private static boolean looksNumeric(String cell) {
        return cell.matches("[-+(]?\\d[\\d\\s.,'\\u202f]*[-)]?");
    }

    private double score() {
        double score = 0;
        for (List<String> row : sample) {
            if (row.size() == width) {
                score += (double) Cells.numbersIn(row)
                        / row.stream().filter(cell -> !cell.isEmpty()).count();
            }
        }
        return width > 1 ? score : splitter.separator() == ' ' ? score / 100 : 0;
    }
}
