package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.shearproof.reference.DataSet;
import org.shearproof.reference.Kind;
import org.shearproof.table.TextFile;

/**
 * What a claim is held against.
 *
 * @param name the data set, baseline, number or formula
 * @param kind one of the data's kinds, or {@code baseline}, {@code another result} or {@code unstated}
 * @param about the header of a data set, or just the {@code source} of a number or formula
 * @param checksum that of a data set or baseline; otherwise empty
 * @param choices the zone, rows and added columns that the scenario chose
 */
@API(status = STABLE)
public record Source(String name, String kind, Map<String, String> about, String checksum, List<String> choices) {
    /** The entry of {@code about} that holds the path of a file. */
    public static final String FILE = "file";

    public static final String BASELINE = "baseline";
    public static final String RESULT = "another result";
    public static final String UNSTATED = "unstated";
    public static final Source NONE = named("", UNSTATED);

    public Source {
        about = new TreeMap<>(about);
    }

    public static Source named(String name, String kind) {
        return new Source(name, kind, Map.of(), "", List.of());
    }

    /** A data set that is not {@code listed} in a catalogue also has its path recorded. */
    public static Source of(DataSet data, boolean listed, DataChoice choice) {
        Map<String, String> about = new TreeMap<>(data.provenance());
        about.remove(FILE);
        if (!listed) {
            about.put(FILE, TextFile.display(data.path()));
        }
        return new Source(
                data.name(),
                data.kind().map(Kind::toString).orElse(UNSTATED),
                about,
                data.checksum(),
                Stream.concat(data.file().notes().stream(), choice.words().stream())
                        .toList());
    }

    public Source renamed(String newName) {
        return new Source(newName, kind, about, checksum, choices);
    }

    public String citation() {
        return about.getOrDefault("source", "");
    }

    public boolean isBaseline() {
        return kind.equals(BASELINE);
    }

    /** Whether its header says {@code # simulation: direct}: the flow itself was simulated, with no model. */
    public boolean isDirectSimulation() {
        return kind.equals(Kind.SIMULATION.toString())
                && about.getOrDefault("simulation", "").toLowerCase(Locale.ROOT).startsWith("direct");
    }

    public boolean fromExperiment() {
        return kind.equals(Kind.MEASURED.toString()) || kind.equals(Kind.DIGITISED.toString());
    }
}
