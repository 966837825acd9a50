package org.shearproof.reference;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Checksum;
import org.shearproof.table.Column;
import org.shearproof.table.DataFile;
import org.shearproof.table.TextFile;

/**
 * A table of reference values, under the {@code # key: value} lines that say where they came from.
 */
@API(status = STABLE)
public record DataSet(String name, Path path, DataFile file, Map<String, String> provenance, String checksum) {
    /** What a data set in a catalogue must state. */
    public static final List<String> REQUIRED = List.of("source", "kind", "via", "conditions", "units");

    private static final Pattern ENTRY = Pattern.compile("([A-Za-z][\\w-]*)\\s*:\\s*(.*)");
    private static final String FORMAT = "shearproof-data 1";

    public static DataSet read(String name, Path path) {
        DataFile file = DataFile.read(path);
        Map<String, String> provenance = new LinkedHashMap<>();
        for (String comment : file.comments()) {
            Matcher entry = ENTRY.matcher(comment);
            if (entry.matches() && !entry.group(2).isEmpty()) {
                provenance.merge(entry.group(1).toLowerCase(Locale.ROOT), entry.group(2), (a, b) -> a + " " + b);
            }
        }
        String format = provenance.getOrDefault("format", FORMAT);
        if (format.startsWith("shearproof-baseline")) {
            throw new BadInputException(
                    TextFile.display(path) + " is a baseline: a solver's own output is no reference");
        }
        if (format.startsWith("shearproof-") && !format.equals(FORMAT)) {
            throw new BadInputException(
                    TextFile.display(path) + ": the format " + format + " needs a newer Shearproof");
        }
        return new DataSet(name, path, file, provenance, Checksum.of(file.all()));
    }

    /** A header with no rows: its claims are not checked until rows are pasted in. */
    public boolean isAwaitingData() {
        return file.all().rowCount() == 0;
    }

    public String about(String key) {
        return provenance.getOrDefault(key, "");
    }

    public Optional<Kind> kind() {
        try {
            return Optional.ofNullable(provenance.get("kind")).map(Kind::parse);
        } catch (BadInputException e) {
            throw new BadInputException(TextFile.display(path) + ": " + e.getMessage(), e);
        }
    }

    /** What keeps this from being a sound entry in a catalogue. */
    public List<String> faults() {
        List<String> faults = new ArrayList<>();
        REQUIRED.stream()
                .filter(key -> about(key).isEmpty())
                .forEach(key -> faults.add(TextFile.display(path) + ": the header has no \"# " + key + ":\" line"));
        try {
            kind();
        } catch (BadInputException e) {
            faults.add(String.valueOf(e.getMessage()));
        }
        for (Column column : file.all().columns()) {
            for (int row = 0; row < column.size() && !column.holdsLabels(); row++) {
                if (!column.isEmpty(row) && !Double.isFinite(column.get(row))) {
                    faults.add(file.all().place(row) + ": " + column.name() + " is " + column.text(row));
                }
            }
        }
        return faults;
    }
}
