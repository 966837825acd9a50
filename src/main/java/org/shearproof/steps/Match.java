package org.shearproof.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shearproof.evidence.Allowance;
import org.shearproof.evidence.Claim.Outcome;
import org.shearproof.evidence.Comparison;
import org.shearproof.evidence.Pairing;
import org.shearproof.evidence.Quantity;
import org.shearproof.evidence.ResultView;
import org.shearproof.evidence.Subject;
import org.shearproof.evidence.Subject.Reduction;
import org.shearproof.evidence.Uncertainty;
import org.shearproof.evidence.UnmetException;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Solution;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;

/** A claim that sets a topic beside a reference, within an allowance. */
final class Match {
    private static final String STATIONS = "stations";

    private final Topic topic;
    private final Reference reference;
    private final Allowance allowance;
    private final Look look;
    private final Bench bench;
    private final List<Look> coarser;

    private Match(Trial trial, Topic topic, Reference reference, Allowance allowance) {
        this.topic = topic;
        this.reference = reference;
        this.allowance = allowance;
        look = trial.solved();
        bench = trial.bench;
        boolean estimated = trial.pass.wantsEvidence()
                && reference.source().fromExperiment()
                && reference.awaited().isEmpty()
                && bench.isEmbedded()
                && topic.study().isEmpty()
                && !look.result().cases().isEmpty();
        Result finest = look.result() instanceof Result.Refined
                ? new Result.Single(look.result().cases().get(0))
                : look.result();
        coarser = estimated
                ? List.of(look.at(finest.refined(1 / Uncertainty.RATIO)), look.at(finest.refined(0.5)))
                : List.of();
    }

    static void claim(Trial trial, Topic topic, Reference reference, Allowance allowance) {
        Match match = new Match(trial, topic, reference, allowance);
        match.requireAbleToFail();
        List<Look> needs = new ArrayList<>(List.of(match.look));
        needs.addAll(reference.results());
        Judge.record(
                trial,
                new Statement(
                        topic.text()
                                + (allowance.form() == Allowance.Form.BOUNDS
                                        ? " in bounds"
                                        : " against " + reference.key()),
                        reference.source(),
                        allowance,
                        topic.subject().range(),
                        reference.awaited().isPresent() ? List.of() : needs,
                        match.coarser,
                        match::judge));
    }

    private void requireAbleToFail() {
        Result result = look.result();
        if (!topic.study().isEmpty() && !(result instanceof Result.Refined || result instanceof Result.Blocked)) {
            throw new BadInputException("this claim needs a series of grids: add \"When it is refined by 1, 2, 4\"");
        }
        if (allowance.form() == Allowance.Form.STATED
                && !reference.statesUncertainty()
                && reference.awaited().isEmpty()) {
            throw new BadInputException(reference.words() + " states no uncertainty for "
                    + topic.subject().quantity()
                    + " that can be used. Write \"# uncertainty: NAME +/-5%\", for a column that no step rescales.");
        }
        Quantity quantity = topic.subject().quantity();
        if (quantity.variables().isEmpty()) {
            throw new BadInputException(quantity + " names no column of the result, so a claim on it could not fail");
        }
        if (result instanceof Result.Sweep sweep
                && quantity.variables().stream().allMatch(sweep.inputs()::has)) {
            throw new BadInputException(quantity + " is an input of these solves, so a claim on it could not fail");
        }
    }

    private Outcome judge() {
        if (reference.awaited().isPresent()) {
            throw new AwaitingDataException(reference.awaited().get());
        }
        List<String> notes = new ArrayList<>(look.solution(bench).notes());
        ResultView view = look.view(bench);
        requireWholeMarch(view);
        if (!topic.study().isEmpty()) {
            GridStudy study = new GridStudy(topic, look, bench);
            notes.add(study.toString());
            view = study.view();
        }
        Comparison comparison = new Comparison(reference.pairing().apply(view), allowance);
        return Statement.judged(comparison, denial(), notes)
                .with(comparison, reference.source().fromExperiment() ? uncertainty(comparison) : null);
    }

    /** A claim with no range, and no data to set one, is about all that the case asks for. */
    private void requireWholeMarch(ResultView view) {
        Subject subject = topic.subject();
        Solution solution = look.solution(bench);
        Table stations = solution.tables().get(STATIONS);
        if (stations == null
                || look.result().cases().isEmpty()
                || subject.range().isPresent()
                || subject.reduction() == Reduction.AT
                || !reference.source().checksum().isEmpty()) {
            return;
        }
        long asked = look.result().cases().get(0).find(STATIONS).stream()
                .flatMap(list -> Arrays.stream(list.split("[,\\s]+", -1)))
                .map(Numbers::tryParse)
                .distinct()
                .count();
        boolean separated =
                solution.tables().getOrDefault(Solution.SUMMARY, Table.of()).has("separation_x");
        if ((stations.rowCount() < asked || (separated && asked == 0 && subject.reduction() == Reduction.NONE))
                && view.takesFrom(STATIONS, subject)) {
            throw new UnmetException("the result stops short of what the case asks for"
                    + (separated ? ", at separation" : "") + ". Give the claim a range, as in \"for x from 0 to 1\".");
        }
    }

    private Uncertainty uncertainty(Comparison comparison) {
        if (coarser.isEmpty()) {
            return Uncertainty.unknown(comparison, "no coarser grid was solved");
        }
        try {
            List<double[]> values = coarser.stream()
                    .map(coarse -> Pairing.again(comparison.points(), topic.subject(), coarse.view(bench)))
                    .toList();
            return Uncertainty.of(comparison, values.get(0), values.get(1));
        } catch (BadInputException | NoSolutionException | UnmetException e) {
            return Uncertainty.unknown(comparison, "on a coarser grid, " + e.getMessage());
        }
    }

    private String denial() {
        return topic.text()
                + switch (allowance.form()) {
                    case BOUNDS -> " is not " + allowance.text();
                    case DEVIATION -> " does not deviate from " + reference.words() + " by " + allowance.text();
                    case WITHIN, STATED -> " does not match " + reference.words() + " within " + allowance.text();
                };
    }
}
