package org.shearproof.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shearproof.evidence.Allowance;
import org.shearproof.evidence.Allowance.Statistic;
import org.shearproof.evidence.Comparison;
import org.shearproof.evidence.DataChoice;
import org.shearproof.evidence.DataPairing;
import org.shearproof.evidence.Measures;
import org.shearproof.evidence.Quantity;
import org.shearproof.evidence.Range;
import org.shearproof.evidence.ResultView;
import org.shearproof.evidence.Subject;
import org.shearproof.flow.Solution;
import org.shearproof.flow.SolutionFiles;
import org.shearproof.reference.DataSet;
import org.shearproof.table.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description =
                "Make one claim on two files, with no feature file. COL is a name, a number, or a formula such as 'c2/1000'.")
final class CompareCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "RESULT", description = "The solver's table, or a folder of CSV tables.")
    private Path result = Path.of("");

    @Parameters(index = "1", paramLabel = "REFERENCE", description = "A data set's name, or a file.")
    private String reference = "";

    @Option(names = "--x", required = true, paramLabel = "COL", description = "The coordinate.")
    private String x = "";

    @Option(names = "--y", required = true, paramLabel = "COL", description = "The quantity.")
    private String y = "";

    @Option(names = "--within", required = true, paramLabel = "TOL", description = "2%%, 1e-4, or '2%% or 1e-4'.")
    private String within = "";

    @Option(names = "--rms", description = "Hold the RMS error to the tolerance, and not each point.")
    private boolean rms;

    @Option(names = "--from", paramLabel = "NUMBER", description = "Compare only from this coordinate on.")
    private String from = "-1e308";

    @Option(names = "--to", paramLabel = "NUMBER", description = "Compare only up to this coordinate.")
    private String to = "1e308";

    @Option(names = "--reference-x", paramLabel = "COL", description = "The reference's coordinate, if it differs.")
    private @Nullable String referenceX;

    @Option(names = "--reference-y", paramLabel = "COL", description = "The reference's quantity, if it differs.")
    private @Nullable String referenceY;

    @Option(
            names = {"--zone", "--result-zone"},
            paramLabel = "ZONE",
            description = "The result's Tecplot zone, by number or title.")
    private @Nullable String zone;

    @Option(names = "--reference-zone", paramLabel = "ZONE", description = "The reference's.")
    private @Nullable String referenceZone;

    @Mixin
    private DataOption data = new DataOption();

    @Override
    public Integer call() {
        Quantity along = Quantity.orColumnNumber(x);
        Quantity value = Quantity.orColumnNumber(y);
        if (along.equals(value) || value.variables().isEmpty()) {
            throw new BadInputException("--y must name a column other than --x, or the claim could not fail");
        }
        Allowance allowance = Allowance.within(within, rms ? Statistic.RMS : Statistic.EACH);
        DataSet set = data.catalogue().require(reference, Path.of(""));
        DataChoice choice = referenceZone == null ? DataChoice.WHOLE : DataChoice.WHOLE.inZone(referenceZone);
        if (referenceY != null) {
            choice = choice.withColumn("reference value", Quantity.orColumnNumber(referenceY));
        }
        if (referenceX != null) {
            choice = choice.withColumn(along.text(), Quantity.orColumnNumber(referenceX));
        }
        DataPairing pairing = new DataPairing(
                Subject.of(value, Optional.of(along), Optional.empty()),
                set,
                referenceY == null ? value : new Quantity("reference value"),
                choice.within(Range.parse(along.text(), from, to)));
        String against =
                set.name() + set.kind().map(kind -> " (" + kind + ")").orElse("") + " within " + allowance.text();
        if (set.isAwaitingData() || (allowance.form() == Allowance.Form.STATED && !pairing.statesUncertainty())) {
            throw new BadInputException(set.name()
                    + (set.isAwaitingData() ? " has no rows, so nothing was checked" : " states no uncertainty"));
        }
        Solution solution =
                SolutionFiles.read(result, Optional.ofNullable(zone)).build();
        Stream.concat(solution.notes().stream(), set.file().notes().stream())
                .forEach(note -> err().println("note: " + note));
        Comparison comparison = new Comparison(pairing.points(new ResultView(solution)), allowance);
        Measures m = comparison.measures();
        out().println(
                        comparison.holds()
                                ? y + " matches " + against + "."
                                : y + " does not match " + against + ": " + comparison.failure());
        out().println("  " + m.points() + " points"
                + (m.skipped() == 0 ? "" : ", and " + m.skipped() + " skipped for an empty cell")
                + ": bias " + Measures.signed(m.bias(), m.relative()) + ", RMS " + Measures.size(m.rms(), m.relative())
                + ", worst " + Measures.signed(m.worst(), m.relative()));
        return comparison.holds() ? 0 : Main.FAILED;
    }
}
