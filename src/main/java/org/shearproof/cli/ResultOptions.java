package org.shearproof.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shearproof.evidence.Quantity;
import org.shearproof.evidence.ResultChoice;
import org.shearproof.evidence.RowFilter;
import org.shearproof.flow.FilePart;
import org.shearproof.table.BadInputException;
import picocli.CommandLine.Option;

/** The options that sample a result, and choose and order its rows, as the steps of the same words do. */
final class ResultOptions {
    @Option(
            names = "--where",
            paramLabel = "COL=VALUE",
            description = "Keep only these rows. VALUE may be 'from A to B', 'above N' or 'below N'.")
    private List<String> conditions = new ArrayList<>();

    @Option(names = "--restarted", description = "Let later rows replace earlier ones, as after a restart.")
    private boolean restarted;

    @Option(names = "--sort", paramLabel = "COL", description = "Sort the rows by this column.")
    private @Nullable String sort;

    @Option(names = "--line", paramLabel = "X,Y,Z:X,Y,Z", description = "Sample a field along this line.")
    private @Nullable String line;

    @Option(names = "--samples", paramLabel = "N", description = "The points of that line (default 1001).")
    private @Nullable String samples;

    @Option(names = "--cells", description = "Take a field's cell data.")
    private boolean cells;

    ResultChoice applyTo(ResultChoice start) {
        ResultChoice choice = cells ? start.ofCells() : start;
        if (line != null) {
            String[] ends = line.replaceAll("[()]", "").split(":", -1);
            if (ends.length != 2) {
                throw new BadInputException("--line takes X,Y,Z:X,Y,Z, such as 0.5,0,0:0.5,1,0, not " + line);
            }
            choice = choice.sampled(FilePart.Line.parse(ends[0], ends[1], samples));
        } else if (samples != null) {
            throw new BadInputException("--samples applies only to a line, named by --line");
        }
        for (String condition : conditions) {
            int equals =
                    condition.indexOf('=', condition.startsWith("\"") ? Math.max(0, condition.indexOf('"', 1)) : 0);
            if (equals <= 0) {
                throw new BadInputException("--where takes COL=VALUE, such as patch=hull, not " + condition);
            }
            String column = Quantity.orColumnNumber(
                            Quantity.parse(condition.substring(0, equals)).text())
                    .text();
            choice = choice.keeping(
                    RowFilter.parse(column, condition.substring(equals + 1).strip()));
        }
        choice = restarted ? choice.withLaterRows(Optional.empty()) : choice;
        return sort == null ? choice : choice.sortedBy(Quantity.orColumnNumber(sort));
    }
}
