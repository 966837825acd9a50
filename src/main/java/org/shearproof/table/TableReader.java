package org.shearproof.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a table of any size: the layout is settled from the first lines, and the rest is streamed. */
final class TableReader {
    private static final int HEAD_LINES = 2_000;
    private static final int HEAD_CHARACTERS = 2 << 20;

    private final TextFile file;
    private final Deque<Line> pending = new ArrayDeque<>();

    private TableReader(TextFile file) {
        this.file = file;
    }

    static DataFile read(TextFile file) {
        return new TableReader(file).read();
    }

    private DataFile read() {
        List<Line> head = head();
        List<Line> plain = head.stream().filter(line -> !line.isComment()).toList();
        if (plain.isEmpty()) {
            throw new BadInputException(file.name() + ": it has neither column names nor rows");
        }
        if (plain.stream().anyMatch(TecplotReader::namesVariables)) {
            pending.addAll(head);
            return new TecplotReader(file.name()).read(this::next, comments(head));
        }
        Shape shape = Shape.of(plain);
        if (shape.width() == 0) {
            return withoutRows(head, plain);
        }
        Heading heading = Heading.of(head, shape);
        heading.strayRow(head, shape.splitter()).ifPresent(line -> {
            throw new BadInputException(file.name() + ":" + line.number() + ": this row does not fit the "
                    + shape.width() + " columns of those below it");
        });
        RowStore rows =
                new RowStore(file.name(), heading.names(), shape.splitter().separator(), shape::holdsLabels);
        rows.state(heading.units());
        pending.addAll(head.subList(heading.firstRow(), head.size()));
        for (Line line = next(); line != null; line = next()) {
            if (!line.isComment()) {
                rows.add(line.number(), shape.splitter().split(line.text()));
            }
        }
        if (rows.size() == 0) {
            throw notARow(plain.get(plain.size() - 1));
        }
        return new DataFile(rows.build(), List.of(), comments(head.subList(0, heading.firstRow())), notes(heading));
    }

    private List<Line> head() {
        List<Line> head = new ArrayList<>();
        int characters = 0;
        while (head.size() < HEAD_LINES && characters < HEAD_CHARACTERS) {
            Line line = next();
            if (line == null) {
                break;
            }
            head.add(line);
            characters += line.text().length();
        }
        return head;
    }

    private @Nullable Line next() {
        if (!pending.isEmpty()) {
            return pending.poll();
        }
        for (String text = file.next(); text != null; text = file.next()) {
            Line line = new Line(file.number(), text);
            if (!line.isBlank()) {
                return line;
            }
        }
        return null;
    }

    private DataFile withoutRows(List<Line> head, List<Line> plain) {
        Line extra = plain.size() > 1 ? plain.get(1) : next();
        if (extra != null) {
            throw notARow(extra);
        }
        RowStore none = new RowStore(file.name(), Heading.namesAlone(plain.get(0)), ',', column -> false);
        return new DataFile(none.build(), List.of(), comments(head), List.of());
    }

    private BadInputException notARow(Line line) {
        return new BadInputException(file.name() + ":" + line.number()
                + ": no row of numbers was found. Separate plain numbers by commas, semicolons, tabs or spaces.");
    }

    private static List<String> comments(List<Line> lines) {
        return lines.stream().filter(Line::isComment).map(Line::comment).toList();
    }

    private List<String> notes(Heading heading) {
        List<Line> skipped = heading.skipped();
        if (skipped.isEmpty()) {
            return List.of();
        }
        String lines = skipped.size() == 1
                ? "line " + skipped.get(0).number() + " was"
                : "lines " + skipped.get(0).number() + " to "
                        + skipped.get(skipped.size() - 1).number() + " were";
        return List.of(file.name() + ": " + lines + DataFile.TITLE_NOTE);
    }
}
