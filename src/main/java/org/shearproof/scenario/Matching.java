package org.shearproof.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearproof.evidence.Comparison;
import org.shearproof.evidence.Pairing;
import org.shearproof.evidence.Points;
import org.shearproof.evidence.Quantity;
import org.shearproof.evidence.ResultView;
import org.shearproof.evidence.Source;
import org.shearproof.evidence.Subject;
import org.shearproof.evidence.Subject.Reduction;
import org.shearproof.evidence.Uncertainty;
import org.shearproof.evidence.UnmetException;
import org.shearproof.flow.Case;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Solution;
import org.shearproof.flow.SolutionCache;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;

/** Sets the measurand of one claim beside its reference. */
final class Matching {
    private static final String STATIONS = "stations";

    private final Assertion.Match claim;
    private final Source source;
    private final Workbench bench;
    private final Results results;
    private final ChosenResult own;
    private final Optional<ChosenResult> other;

    Matching(Assertion.Match claim, Source source, Workbench bench) {
        this.claim = claim;
        this.source = source;
        this.bench = bench;
        results = new Results(bench);
        own = results.settled(claim.result());
        other = results.other(claim.reference(), own);
    }

    /** The result that is the reference, if one is. */
    Optional<ChosenResult> other() {
        return other;
    }

    /** The two coarser results that give the numerical uncertainty of a claim against measurements. */
    List<ChosenResult> coarser() {
        List<Case> cases = own.request().cases();
        if (!source.fromExperiment()
                || !bench.isEmbedded()
                || claim.measurand().ofGrids().isPresent()
                || cases.isEmpty()) {
            return List.of();
        }
        Request finest = own.request() instanceof Request.Refined ? new Request.Single(cases.get(0)) : own.request();
        return List.of(own.of(finest.refined(1 / Uncertainty.RATIO)), own.of(finest.refined(0.5)));
    }

    /** Refuses, without solving anything, a result that is set against itself. */
    void requireAbleToFail() {
        if (other.isPresent()
                && otherColumn().equals(claim.measurand().compared().quantity())
                && isOwn(other.get())) {
            throw new BadInputException("this compares a result with itself, so it could not fail");
        }
    }

    Finding find(boolean withUncertainty) {
        requireAbleToFail();
        List<String> notes = new ArrayList<>(results.solution(own).notes());
        ResultView view = results.view(own);
        requireWholeMarch(view);
        if (claim.measurand().ofGrids().isPresent()) {
            GridStudy study = new GridStudy(claim.measurand(), own, results);
            notes.add(study.toString());
            view = study.view();
        }
        Comparison comparison = new Comparison(points(view), claim.allowance());
        return Finding.of(
                comparison,
                claim.denial(),
                notes,
                source.fromExperiment() ? uncertainty(comparison, withUncertainty ? coarser() : List.of()) : null);
    }

    private Points points(ResultView view) {
        Subject subject = claim.measurand().compared();
        Reference reference = claim.reference();
        if (reference instanceof Reference.Constant number) {
            return Pairing.withNumber(subject, view, number.value());
        }
        if (reference instanceof Reference.OfColumns formula) {
            return Pairing.withFormula(subject, view, formula.formula());
        }
        if (reference instanceof Reference.Data data) {
            return data.pairing().points(view);
        }
        Points points = Pairing.withResult(subject, view, otherColumn(), results.view(other.orElseThrow()));
        if (reference instanceof Reference.OtherMethod
                && !bench.isEmbedded()
                && Arrays.equals(points.result(), points.reference())) {
            throw new UnmetException(
                    "the answer is the same to the last digit, so the solver may have ignored the method");
        }
        return points;
    }

    private Quantity otherColumn() {
        return claim.reference() instanceof Reference.Kept kept
                ? kept.column()
                : claim.measurand().subject().quantity();
    }

    /** Whether a result is sure to show the same numbers as the claimed one. */
    private boolean isOwn(ChosenResult result) {
        if (!result.choice().equals(own.choice())) {
            return false;
        }
        return own.request().cases().isEmpty()
                ? own.request() instanceof Request.Read && own.request().equals(result.request())
                : identities(own).equals(identities(result));
    }

    private List<Map<String, String>> identities(ChosenResult result) {
        return result.request().cases().stream()
                .map(bench::job)
                .map(SolutionCache::identity)
                .toList();
    }

    /** A claim with no range, and no data to set one, is about all that the case asks for. */
    private void requireWholeMarch(ResultView view) {
        Subject subject = claim.measurand().subject();
        Solution solution = results.solution(own);
        Table stations = solution.tables().get(STATIONS);
        if (stations == null
                || own.request().cases().isEmpty()
                || subject.range().isPresent()
                || subject.reduction() == Reduction.AT
                || !source.checksum().isEmpty()) {
            return;
        }
        long asked = own.request().cases().get(0).find(STATIONS).stream()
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

    private Uncertainty uncertainty(Comparison comparison, List<ChosenResult> coarser) {
        if (coarser.isEmpty()) {
            return Uncertainty.unknown(comparison, "no coarser grid was solved");
        }
        try {
            List<double[]> values = coarser.stream()
                    .map(coarse ->
                            Pairing.again(comparison.points(), claim.measurand().subject(), results.view(coarse)))
                    .toList();
            return Uncertainty.of(comparison, values.get(0), values.get(1));
        } catch (BadInputException | NoSolutionException | UnmetException e) {
            return Uncertainty.unknown(comparison, "on a coarser grid, " + e.getMessage());
        }
    }
}
