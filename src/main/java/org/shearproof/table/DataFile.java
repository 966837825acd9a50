package org.shearproof.table;

import static org.apiguardian.api.API.Status.STABLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A file of numbers, in any of the forms that the product reads.
 *
 * @param all every row, of every zone
 * @param comments the comment lines above the rows
 * @param notes what a user should know of how it was read, such as lines that were taken as a title
 */
@API(status = STABLE)
public record DataFile(Table all, List<Zone> zones, List<String> comments, List<String> notes) {
    /** Ends the note that some lines were passed over. */
    public static final String TITLE_NOTE = " read as a title, not as data";

    /** A run of rows that a Tecplot file sets apart, from the first up to but not including the end. */
    @API(status = STABLE)
    public record Zone(String title, int first, int end) {}

    public static DataFile read(Path path) {
        DataFile file = TextFile.read(path, TextFile.MAX_TABLE_BYTES, TableReader::read);
        Table table = UnitsComment.apply(file.all, file.comments);
        Object place = identity(path);
        return new DataFile(
                table.mapColumns(column ->
                        column.identifiedBy(List.of(place, table.columns().indexOf(column)))),
                file.zones,
                file.comments,
                file.notes);
    }

    /** The same for every path and link to one file, until it is written again. */
    private static Object identity(Path path) {
        try {
            var about = Files.readAttributes(path, java.nio.file.attribute.BasicFileAttributes.class);
            return List.of(Objects.requireNonNullElse(about.fileKey(), path.toRealPath()), about.lastModifiedTime());
        } catch (IOException e) {
            throw new BadInputException(TextFile.display(path) + ": " + TextFile.cause(e), e);
        }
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
