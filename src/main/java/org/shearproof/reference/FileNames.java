package org.shearproof.reference;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;

/** Java reads file names in the locale's encoding, and silently loses those that do not fit it. */
@API(status = INTERNAL)
public final class FileNames {
    private static final String ENCODING = System.getProperty("sun.jnu.encoding", "UTF-8");

    private FileNames() {}

    /** Checks that the working directory, and each of these arguments, came through whole. */
    public static void requireReadable(List<String> arguments) {
        Stream.concat(Stream.of(System.getProperty("user.dir", "")), arguments.stream())
                .filter(name -> name.indexOf('\ufffd') >= 0)
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInputException("\"" + name + "\" cannot be read in this locale, whose encoding is "
                            + ENCODING + ". Set LC_ALL to a locale that has its letters, such as C.UTF-8.");
                });
    }

    /** Why a name cannot be a path. */
    public static String fault(InvalidPathException e) {
        return "\"" + e.getInput() + "\" cannot be a path: " + e.getReason() + "." + advice(e.getInput());
    }

    /** A closing sentence for a name that was not found; empty if the locale is not to blame. */
    static String advice(String name) {
        return ENCODING.equalsIgnoreCase("UTF-8")
                        || File.separatorChar != '/'
                        || name.chars().allMatch(letter -> letter < 128)
                ? ""
                : " The locale's encoding is " + ENCODING + ": for other letters in a file's name, set LC_ALL=C.UTF-8.";
    }
}
