package org.shearproof.reference;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Names;

/** How a reference's numbers came about. */
@API(status = STABLE)
public enum Kind {
    EXACT,
    MEASURED,
    DIGITISED,
    SIMULATION,
    CORRELATION;

    public static Kind parse(String word) {
        List<String> words = Arrays.stream(values()).map(Kind::toString).toList();
        int found = words.indexOf(Names.loose(word).replace("digitized", "digitised"));
        if (found < 0) {
            throw new BadInputException("\"" + word + "\" is not a kind of data." + Names.hint(word, words));
        }
        return values()[found];
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
