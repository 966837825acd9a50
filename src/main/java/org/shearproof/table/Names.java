package org.shearproof.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Matches names as people type them, and suggests the nearest when none matches. */
@API(status = INTERNAL)
public final class Names {
    // A hyphen joins words. Anywhere else it is a minus sign, and -uv is not uv.
    private static final Pattern SPACING =
            Pattern.compile("[\\s\\u00a0_]+|(?<=[\\p{L}\\d]):(?=\\d)|(?<=[\\p{L}\\d])-(?=[\\p{L}\\d])");
    private static final Pattern UNIT = Pattern.compile("(?<=\\S)(?:\\s*\\[[^\\]]*]|\\s+\\([^)]*\\))$");

    private Names() {}

    /** A form in which {@code Re_x}, {@code re x} and {@code REX} are equal, as are {@code y+} and {@code y_plus}. */
    public static String loose(String name) {
        return SPACING.matcher(name.toLowerCase(Locale.ROOT).replace("^+", "+").replace("+", "plus"))
                .replaceAll("");
    }

    /** The name without a trailing unit: {@code x} from {@code x [mm]}. */
    public static String withoutUnit(String name) {
        return UNIT.matcher(name).replaceFirst("");
    }

    /** The names that fit best: those spelt the same, else the same but for a unit, else but for case and spacing. */
    public static List<String> matching(String wanted, Collection<String> names) {
        if (names.contains(wanted)) {
            return names.stream().filter(wanted::equals).toList();
        }
        List<String> bare = names.stream()
                .filter(n -> withoutUnit(n).equals(wanted) && Unit.inName(n).isPresent())
                .toList();
        if (!bare.isEmpty()) {
            return bare;
        }
        String key = loose(wanted);
        List<String> alike = names.stream().filter(n -> loose(n).equals(key)).toList();
        return alike.isEmpty()
                ? names.stream().filter(n -> loose(withoutUnit(n)).equals(key)).toList()
                : alike;
    }

    /** A closing sentence for an error: the likely name, or else the choices. It begins with a space. */
    public static String hint(String typed, Collection<String> names) {
        String key = loose(typed);
        return names.stream()
                .min(Comparator.comparingInt(n -> distance(key, loose(n))))
                .filter(n -> distance(key, loose(n)) <= Math.max(1, key.length() / 3))
                .map(n -> " Did you mean \"" + n + "\"?")
                .orElse(names.isEmpty() || names.size() > 40 ? "" : " Choose from: " + String.join(", ", names) + ".");
    }

    /** The fewest letters to add, drop or change that turn one word into another. */
    public static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
