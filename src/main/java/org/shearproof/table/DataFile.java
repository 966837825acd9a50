package org.shearproof.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A file of numbers, in any of the forms that the product reads.
 *
 * @param all every row, of every zone
 * @param comments the comment lines above the rows
 * @param notes what a user should know of how it was read, such as lines that were taken as a title
 */
public record DataFile(Table all, List<Zone> zones, List<String> comments, List<String> notes) {
    /** Ends the note that some lines were passed over. */
    public static final String TITLE_NOTE = " read as a title, not as data";

    /** A run of rows that a Tecplot file sets apart, from the first up to but not including the end. */
    public record Zone(String title, int first, int end) {}

    public static DataFile read(Path path) {
        return TextFile.read(path, TextFile.MAX_TABLE_BYTES, TableReader::read);
    }

    /** The rows of a file that has at most one zone. */
    public Table table() {
        return table(Optional.empty());
    }

    /** The rows of a zone, by number from 1 or by title. It may be left out only if there is no choice. */
    public Table table(Optional<String> zone) {
        if (zones.size() <= 1 && zone.filter(z -> !z.equals("1")).isEmpty()) {
            return all;
        }
        String wanted = zone.orElseThrow(() -> new BadInputException(
                all.origin() + " has " + zones.size() + " zones, so one must be named: " + zoneList()));
        List<Zone> matches = IntStream.range(0, zones.size())
                .filter(i -> wanted.equals(String.valueOf(i + 1))
                        || Names.loose(zones.get(i).title()).equals(Names.loose(wanted)))
                .mapToObj(zones::get)
                .toList();
        if (matches.size() != 1) {
            throw new BadInputException(all.origin() + " has " + (matches.isEmpty() ? "no" : "more than one")
                    + " zone \"" + wanted + "\"" + (zones.isEmpty() ? "" : ". Its zones are: " + zoneList()));
        }
        return all.where(
                row -> row >= matches.get(0).first() && row < matches.get(0).end());
    }

    public String zoneList() {
        return IntStream.range(0, zones.size())
                .mapToObj(i -> (i + 1) + " \"" + zones.get(i).title() + "\"")
                .collect(Collectors.joining(", "));
    }
}
