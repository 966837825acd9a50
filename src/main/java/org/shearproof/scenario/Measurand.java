package org.shearproof.scenario;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shearproof.evidence.Quantity;
import org.shearproof.evidence.Range;
import org.shearproof.evidence.Subject;
import org.shearproof.evidence.Subject.Reduction;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;

/**
 * The left-hand side of a claim: a subject, or what a series of grids shows of one.
 *
 * @param text as it is worded
 */
record Measurand(String text, Subject subject, Optional<GridMeasure> ofGrids) {
    private static final String NAME = "(\"[^\"]*\"|`[^`]*`|[^\"]+?)";
    private static final Pattern STUDY = Pattern.compile("the (observed order of|GCI of|extrapolated) (.+)");
    private static final Pattern TOWARDS = Pattern.compile("the observed order of (.+) towards? (\\S+)");
    private static final Pattern PLACE = Pattern.compile("the (\"[^\"]*\"|\\S+) of the (largest|smallest) " + NAME);
    private static final Pattern REDUCED = Pattern.compile(
            "(?:the )?(largest|smallest|first|last|mean|rms|range of) " + NAME + "(?: against " + NAME + ")?");
    private static final Pattern AT = Pattern.compile(NAME + " at " + NAME + " ?= ?(\\S+)");
    private static final Pattern AGAINST = Pattern.compile(NAME + " against " + NAME);
    private static final Pattern RANGE = Pattern.compile("for (.+) from (\\S+) to (\\S+)");

    static Measurand parse(String text, @Nullable String rangeText) {
        Optional<Range> range = Optional.ofNullable(rangeText)
                .map(RANGE::matcher)
                .filter(Matcher::matches)
                .map(m -> Range.parse(Quantity.ofColumn(m.group(1)).text(), m.group(2), m.group(3)));
        Matcher towards = TOWARDS.matcher(text);
        if (towards.matches()) {
            return new Measurand(
                    text,
                    subject(towards.group(1), range),
                    Optional.of(new GridMeasure.OrderTowards(Numbers.parse(towards.group(2)))));
        }
        Matcher study = STUDY.matcher(text);
        if (!study.matches()) {
            return new Measurand(text, subject(text, range), Optional.empty());
        }
        GridMeasure measure = switch (study.group(1)) {
            case "observed order of" -> new GridMeasure.Order();
            case "GCI of" -> new GridMeasure.Gci();
            default -> new GridMeasure.Extrapolated();
        };
        return new Measurand(text, subject(study.group(2), range), Optional.of(measure));
    }

    private static Subject subject(String text, Optional<Range> range) {
        Matcher place = PLACE.matcher(text);
        if (place.matches()) {
            Reduction which =
                    place.group(2).equals("largest") ? Reduction.PLACE_OF_LARGEST : Reduction.PLACE_OF_SMALLEST;
            return new Subject(Quantity.ofColumn(place.group(3)), quantity(place.group(1)), which, 0, range);
        }
        Matcher reduced = REDUCED.matcher(text);
        if (reduced.matches()) {
            Reduction how =
                    Reduction.valueOf(reduced.group(1).replace(" of", "").toUpperCase(Locale.ROOT));
            return new Subject(Quantity.ofColumn(reduced.group(2)), quantity(reduced.group(3)), how, 0, range);
        }
        Matcher at = AT.matcher(text);
        if (at.matches()) {
            if (range.isPresent()) {
                throw new BadInputException("a claim at one point takes no range");
            }
            return new Subject(
                    Quantity.ofColumn(at.group(1)),
                    quantity(at.group(2)),
                    Reduction.AT,
                    Numbers.parse(at.group(3)),
                    range);
        }
        Matcher against = AGAINST.matcher(text);
        return against.matches()
                ? Subject.of(Quantity.ofColumn(against.group(1)), quantity(against.group(2)), range)
                : Subject.of(Quantity.ofColumn(text), Optional.empty(), range);
    }

    private static Optional<Quantity> quantity(@Nullable String text) {
        return Optional.ofNullable(text).map(Quantity::ofColumn);
    }

    /** The subject that is compared: of a series of grids, its one derived number. */
    Subject compared() {
        return ofGrids.map(measure -> measure instanceof GridMeasure.Extrapolated
                        ? subject.quantity()
                        : new Quantity(measure instanceof GridMeasure.Gci ? "GCI" : "observed order"))
                .map(derived -> Subject.of(derived, Optional.empty(), Optional.empty()))
                .orElse(subject);
    }
}
