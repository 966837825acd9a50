package org.shearproof.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shearproof.evidence.DataChoice;
import org.shearproof.evidence.DataPairing;
import org.shearproof.evidence.Pairing;
import org.shearproof.evidence.Points;
import org.shearproof.evidence.Quantity;
import org.shearproof.evidence.ResultView;
import org.shearproof.evidence.Source;
import org.shearproof.evidence.Subject;
import org.shearproof.evidence.UnmetException;
import org.shearproof.reference.DataSet;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Formula;
import org.shearproof.table.Numbers;

/**
 * The right-hand side of a claim.
 *
 * @param key its part of the claim's id
 * @param words how a failure names it
 * @param results the other results that it needs
 * @param awaited the data set, if it has no rows yet
 */
record Reference(
        String key,
        String words,
        Source source,
        List<Look> results,
        Optional<DataSet> awaited,
        boolean statesUncertainty,
        Function<ResultView, Points> pairing) {

    private static final Pattern FORMULA = Pattern.compile("the formula \"([^\"]*)\"");
    private static final Pattern NAMED = Pattern.compile("(?:column \"([^\"]*)\" of )?(the result )?\"([^\"]*)\"");

    static Reference parse(String text, Subject subject, Trial trial) {
        Matcher formula = FORMULA.matcher(text);
        if (formula.matches()) {
            Quantity quantity = new Quantity(Formula.parse(formula.group(1)).toString());
            if (quantity.equals(subject.quantity())) {
                throw new BadInputException("this compares a quantity with itself, so it could not fail");
            }
            return credited("a formula", quantity.text(), trial, view -> Pairing.withFormula(subject, view, quantity));
        }
        Matcher named = NAMED.matcher(text);
        if (!named.matches()) {
            if (!text.matches("[-+−–.\\d]\\S*|(?i:nan|inf.*)")) {
                throw new BadInputException(text + " is not a reference. Write a number, a data set in quotes, "
                        + "column \"NAME\" of \"DATASET\", the formula \"…\", or the result \"NAME\".");
            }
            return number(text, Numbers.parse(text), subject, trial);
        }
        Quantity column = named.group(1) == null ? subject.quantity() : Quantity.parse(named.group(1));
        String name = named.group(3);
        return named.group(2) == null
                ? data(name, column, subject, trial)
                : result("the result \"" + name + "\"", trial.kept(name), column, subject, trial);
    }

    static Reference number(String text, double number, Subject subject, Trial trial) {
        return credited("a number", text, trial, view -> Pairing.withNumber(subject, view, number));
    }

    static Reference result(String name, Look other, Quantity column, Subject subject, Trial trial) {
        Bench bench = trial.bench;
        if (column.equals(subject.quantity()) && other.isSameAs(trial.solved(), bench)) {
            throw new BadInputException("this compares a result with itself, so it could not fail");
        }
        return new Reference(
                name,
                name,
                Source.named(name, Source.RESULT),
                List.of(other),
                Optional.empty(),
                false,
                view -> Pairing.withResult(subject, view, column, other.view(bench)));
    }

    /** For an outside solver's other method. If it ignored the method, it would be compared with itself. */
    Reference unlessIdentical() {
        return new Reference(key, words, source, results, awaited, statesUncertainty, pairing.andThen(points -> {
            if (Arrays.equals(points.result(), points.reference())) {
                throw new UnmetException(
                        "the answer is the same to the last digit, so the solver may have ignored the method");
            }
            return points;
        }));
    }

    private static Reference credited(String key, String text, Trial trial, Function<ResultView, Points> pairing) {
        if (key.equals("a formula")
                && trial.credit.fromExperiment()
                && !new Quantity(text).variables().isEmpty()) {
            throw new BadInputException("a formula's points are not measurements: credit it as a correlation");
        }
        return new Reference(key, text, trial.credit.renamed(text), List.of(), Optional.empty(), false, pairing);
    }

    private static Reference data(String name, Quantity column, Subject subject, Trial trial) {
        DataSet data = trial.data(name);
        DataChoice choice = trial.useChoice();
        DataPairing pairing = new DataPairing(subject, data, column, choice);
        Source source = Source.of(data, trial.bench.catalogue().lists(name), choice);
        return new Reference(
                data.name() + (column.equals(subject.quantity()) ? "" : " (" + column + ")"),
                data.name() + " (" + source.kind() + ")",
                source,
                List.of(),
                Optional.of(data).filter(DataSet::isAwaitingData),
                pairing.statesUncertainty(),
                pairing::points);
    }
}
