package org.shearproof.report;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shearproof.evidence.Claim;
import org.shearproof.table.Names;

/** Names, units and scales of axes, as the field has them. */
final class Labels {
    private static final String NONE = "–";
    private static final String LENGTH = "length";
    private static final String SPEED = "speed";
    private static final Pattern LOGARITHMIC = Pattern.compile("re|re(x|theta|tau|d|b|bulk)|reynolds.*|yplus");
    private static final Pattern FRICTION = Pattern.compile("cf|f|lambda|friction.*");
    private static final Pattern UNITS = Pattern.compile("([\\w, ]+?) (m|cm|mm|ft|in|inches|s|(?:m|ft|1)/s)\\b(?!/)");
    private static final Map<String, List<String>> KNOWN = Map.ofEntries(
            known("cf", "skin friction Cf", NONE),
            known("fdarcy", "Darcy friction factor", NONE),
            known("log10re", "log₁₀ Reynolds number", NONE),
            known("rex", "Reynolds number Re_x", NONE),
            known("retheta", "Reynolds number Re_θ", NONE),
            known("reynolds", "Reynolds number", NONE),
            known("yplus", "wall distance y⁺", "wall units"),
            known("uplus", "velocity u⁺", "wall units"),
            known("uoverue", "velocity u/uₑ", NONE),
            known("beta", "pressure gradient β", NONE),
            known("wallshear", "wall shear f″(0)", NONE),
            known("xi", "position ξ", NONE),
            known("eta", "similarity variable η", NONE),
            known("shapefactor", "shape factor H", NONE),
            known("theta", "momentum thickness θ", LENGTH),
            known("deltastar", "displacement thickness δ*", LENGTH),
            known("halfwidth", "half-width", LENGTH),
            known("entrylength", "entry length", "widths"),
            known("yoverhalfwidth", "y / half-width", NONE),
            known("uexcessratio", "excess velocity ratio", NONE),
            known("cl", "lift coefficient", NONE),
            known("cd", "drag coefficient", NONE),
            known("cm", "moment coefficient", NONE),
            known("x", "x", LENGTH),
            known("y", "y", LENGTH),
            known("t", "t", "time"),
            known("u", "velocity u", SPEED),
            known("ue", "edge velocity uₑ", SPEED),
            known("umax", "peak velocity", SPEED),
            known("ucentre", "centre-line velocity", SPEED));

    private Labels() {}

    /** The unit is the data's own if its header names one, and else the dimension: cases take any consistent units. */
    static String of(String column, Claim claim) {
        List<String> known = KNOWN.getOrDefault(Names.loose(column), List.of(column, ""));
        String unit = known.get(1);
        if (claim.context().flow().equals("similar") && (unit.equals(LENGTH) || unit.equals(SPEED))) {
            unit = NONE;
        }
        boolean rescaled = claim.source().choices().stream().anyMatch(choice -> choice.startsWith(column + " = "));
        for (Matcher stated = UNITS.matcher(claim.source().about().getOrDefault("units", ""));
                !rescaled && stated.find(); ) {
            if (!Names.matching(column, List.of(stated.group(1).strip().split("[, ]+", -1)))
                    .isEmpty()) {
                unit = stated.group(2);
            }
        }
        return known.get(0) + (unit.isEmpty() ? "" : " [" + unit + "]");
    }

    static boolean logarithmic(String coordinate) {
        return LOGARITHMIC.matcher(Names.loose(coordinate)).matches();
    }

    /** Friction is drawn log-log against a Reynolds number. */
    static boolean logarithmic(String quantity, String coordinate) {
        return logarithmic(coordinate)
                && FRICTION.matcher(Names.loose(quantity)).matches();
    }

    private static Map.Entry<String, List<String>> known(String column, String name, String unit) {
        return Map.entry(column, List.of(name, unit));
    }
}
