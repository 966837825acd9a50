package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;
import org.shearproof.table.TextFile;

/**
 * A case as read from a file of {@code key = value} lines.
 *
 * @param places the file and line at which each key was set
 */
@API(status = STABLE)
public record CaseFile(Case given, Map<String, String> places) {
    /** The version of the format. A file may state it in a comment; one that does not is version 1. */
    public static final String FORMAT = "# format: shearproof-case 1";

    public static CaseFile read(Path path) {
        Case given = Case.of();
        Map<String, String> places = new HashMap<>();
        List<String> lines = TextFile.lines(path);
        for (int i = 0; i < lines.size(); i++) {
            String place = TextFile.display(path) + ":" + (i + 1);
            String whole = lines.get(i).replace('\u00a0', ' ').strip();
            if (whole.startsWith("# format: shearproof-case") && !whole.equals(FORMAT)) {
                throw new BadInputException(place + ": this case format needs a newer Shearproof");
            }
            String line = whole.replaceFirst("(^|\\s)#.*", "").strip();
            if (line.isEmpty() || line.startsWith("```")) {
                continue;
            }
            try {
                Map.Entry<String, String> entry =
                        Case.of(line).values().entrySet().iterator().next();
                given = given.withNew(entry.getKey(), entry.getValue().replaceFirst("^[\"“'](.*)[\"”']$", "$1"));
                places.put(entry.getKey(), place);
            } catch (BadInputException e) {
                throw new BadInputException(place + ": " + e.getMessage(), e);
            }
        }
        if (given.values().isEmpty()) {
            throw new BadInputException(TextFile.display(path) + ": the file sets no keys");
        }
        return new CaseFile(given, places);
    }

    public static String text(Case given) {
        return FORMAT + "\n" + given.text();
    }
}
