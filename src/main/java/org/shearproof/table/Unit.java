package org.shearproof.table;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A unit that a file states. Two spellings of one unit are the same: {@code m/s} and {@code m s^-1}, or {@code Pa}
 * and {@code N/m²}. A symbol that is not known is the same only as itself. Nothing is ever converted by this.
 */
@API(status = STABLE)
public final class Unit {
    private static final Pattern NONE = Pattern.compile("(?i)[-–—]+|1|none|dimensionless|non-?dimensional");
    private static final Pattern TOKEN = Pattern.compile("\\G[\\s*·⋅.]*(?:([/()])|([\\p{L}°%]+|1)(?:\\^?([-+]?\\d))?)");
    private static final Map<String, Unit> SYMBOLS = new HashMap<>();

    static {
        for (String base : List.of("m", "s", "kg", "K", "rad", "°C", "°F", "mol")) {
            SYMBOLS.put(base, new Unit(base, 1, Map.of(base, 1), true));
        }
        define("1", 1, "");
        define("% percent", 0.01, "");
        define("metre metres meter meters", 1, "m");
        define("mm millimetre millimetres millimeter millimeters", 1e-3, "m");
        define("cm centimetre centimetres centimeter centimeters", 1e-2, "m");
        define("µm μm um micron microns", 1e-6, "m");
        define("km", 1e3, "m");
        define("in inch inches", 0.0254, "m");
        define("ft foot feet", 0.3048, "m");
        define("sec second seconds", 1, "s");
        define("ms", 1e-3, "s");
        define("µs μs", 1e-6, "s");
        define("min minute minutes", 60, "s");
        define("h hr hour hours", 3600, "s");
        define("g", 1e-3, "kg");
        define("kelvin", 1, "K");
        define("C degC celsius", 1, "°C");
        define("F degF", 1, "°F");
        define("radian radians", 1, "rad");
        define("° deg degree degrees", Math.PI / 180, "rad");
        define("Hz", 1, "1/s");
        define("N newton", 1, "kg m/s2");
        define("kN", 1e3, "N");
        define("Pa pascal", 1, "N/m2");
        define("hPa mbar", 100, "Pa");
        define("kPa", 1e3, "Pa");
        define("MPa", 1e6, "Pa");
        define("bar", 1e5, "Pa");
        define("atm", 101_325, "Pa");
        define("psi", 6894.757293168, "Pa");
        define("J", 1, "N m");
        define("kJ", 1e3, "J");
        define("W", 1, "J/s");
        define("kW", 1e3, "W");
    }

    private final String text;
    private final double size;
    private final Map<String, Integer> powers;
    private final boolean known;

    private Unit(String text, double size, Map<String, Integer> powers, boolean known) {
        this.text = text;
        this.size = size;
        this.powers = powers;
        this.known = known;
    }

    /** Reads a unit, which may be in brackets. */
    public static Unit of(String written) {
        String text = written.strip()
                .replaceFirst("^\\[(.*)]$|^\\(([^()]*)\\)$", "$1$2")
                .strip();
        if (NONE.matcher(text).matches()) {
            return new Unit(text, 1, Map.of(), true);
        }
        String plain = Numbers.plainMinus(java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFKC))
                .replace("**", "^")
                .replaceAll("\\^[({]([-+]?\\d)[)}]", "^$1")
                .replace(" per ", "/")
                // Nobody means "per millisecond" by ms-1.
                .replaceFirst("^ms(?=\\^?-)", "m s");
        return product(text, plain).orElse(new Unit(text, 1, Map.of(text.toLowerCase(Locale.ROOT), 1), false));
    }

    /** The unit at the end of a column's name. Brackets hold other things too, as in {@code rms[P]} or {@code cp (upper)}. */
    static Optional<Unit> inName(String name) {
        String bracket = name.substring(Names.withoutUnit(name).length());
        if (bracket.isEmpty()) {
            Matcher tight = Pattern.compile(".+(\\([^()]+\\))").matcher(name);
            return tight.matches() ? Optional.of(of(tight.group(1))).filter(unit -> unit.known) : Optional.empty();
        }
        Unit unit = of(bracket);
        boolean index = bracket.matches("\\[\\d+]");
        return Optional.of(unit).filter(u -> !index && (u.known || bracket.matches("\\s+\\[.*\\p{L}.*")));
    }

    public boolean isKnown() {
        return known;
    }

    public boolean isTemperature() {
        return Stream.of("K", "°C", "°F").anyMatch(base -> powers.equals(Map.of(base, 1)));
    }

    public boolean isDimensionless() {
        return powers.isEmpty() && size == 1;
    }

    public boolean isSameAs(Unit other) {
        return Math.abs(in(other).orElse(0) - 1) < 1e-9;
    }

    /** How many of another unit this is; nothing if they measure different things. */
    public OptionalDouble in(Unit other) {
        return powers.equals(other.powers) ? OptionalDouble.of(size / other.size) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return text;
    }

    /** All that follows a stroke divides, so {@code W/m K} is {@code W/(m K)}. */
    private static Optional<Unit> product(String text, String plain) {
        Map<String, Integer> powers = new HashMap<>();
        double size = 1;
        boolean known = true;
        int sign = 1;
        int end = 0;
        for (Matcher token = TOKEN.matcher(plain); token.find(); end = token.end()) {
            String symbol = token.group(2);
            if (symbol == null) {
                sign = token.group(1).equals("/") ? -1 : sign;
                continue;
            }
            int power = sign * (token.group(3) == null ? 1 : Integer.parseInt(token.group(3)));
            Unit factor = symbol(symbol);
            size *= Math.pow(factor.size, power);
            known &= factor.known;
            factor.powers.forEach((base, own) -> powers.merge(base, own * power, Integer::sum));
        }
        powers.values().removeIf(power -> power == 0);
        return end == plain.length() && end > 0 ? Optional.of(new Unit(text, size, powers, known)) : Optional.empty();
    }

    private static Unit symbol(String symbol) {
        String lower = symbol.toLowerCase(Locale.ROOT);
        return Optional.ofNullable(SYMBOLS.get(symbol))
                .or(() -> Optional.ofNullable(SYMBOLS.get(lower)))
                .or(() -> Optional.ofNullable(
                        lower.equals("pa") || lower.equals("kpa") ? SYMBOLS.get(lower.replace('p', 'P')) : null))
                .orElse(new Unit(symbol, 1, Map.of(lower, 1), false));
    }

    private static void define(String spellings, double size, String in) {
        Unit base = in.isEmpty() ? new Unit("", 1, Map.of(), true) : of(in);
        for (String spelling : spellings.split(" ", -1)) {
            SYMBOLS.put(spelling, new Unit(spelling, size * base.size, base.powers, true));
        }
    }
}
