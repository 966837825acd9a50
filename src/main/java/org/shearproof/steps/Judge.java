package org.shearproof.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.Claim.Cause;
import org.shearproof.evidence.Claim.Outcome;
import org.shearproof.evidence.Claim.Verdict;
import org.shearproof.evidence.Trace;
import org.shearproof.evidence.UnmetException;
import org.shearproof.flow.Case;
import org.shearproof.flow.DeclinedException;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.report.FieldPicture;
import org.shearproof.table.BadInputException;

/** Turns a statement into the record of a claim. A failure is recorded, not thrown, so that later claims are judged. */
final class Judge {
    private final Trial trial;
    private final Bench bench;
    private final Statement statement;
    private final List<Case> cases = new ArrayList<>();

    private Judge(Trial trial, Statement statement) {
        this.trial = trial;
        this.statement = statement;
        bench = trial.bench;
    }

    static void record(Trial trial, Statement statement) {
        trial.claims.add(new Judge(trial, statement).claim());
    }

    private Claim claim() {
        Result result = trial.look.result();
        result.cases().forEach(given -> cases.add(bench.job(given).given()));
        Outcome outcome = trial.pass.purpose() == Pass.Purpose.CHECK ? check() : judge();
        Trace trace = outcome.trace();
        if (trace != null
                && outcome.verdict() == Verdict.FAILED
                && result instanceof Result.Sweep sweep
                && sweep.inputs().has(trace.coordinate())) {
            double[] inputs = sweep.inputs().values(trace.coordinate());
            double worst = trace.x()[trace.worst()];
            IntStream.range(0, inputs.length)
                    .filter(row -> inputs[row] == worst)
                    .findFirst()
                    .ifPresent(row -> cases.add(0, cases.remove(row)));
        }
        return new Claim(
                id(),
                trial.step().text(),
                trial.context(cases),
                statement.source(),
                statement.allowance(),
                statement.range().orElse(null),
                trial.figure,
                pictures(outcome),
                outcome);
    }

    private Outcome check() {
        for (Look look : statement.needs()) {
            if (look.result() instanceof Result.Read) {
                look.solution(bench);
            }
            look.result().cases().forEach(given -> trial.pass.need(trial.scenario, bench.job(given)));
        }
        for (Case given : statement.spare().stream()
                .flatMap(look -> look.result().cases().stream())
                .toList()) {
            try {
                trial.pass.need(trial.scenario, bench.job(given));
            } catch (BadInputException tooCoarse) {
                // The claim then says that its numerical uncertainty is not known, and why.
                break;
            }
        }
        return Outcome.of(Cause.NOT_RUN, "bad input elsewhere stopped the run", List.of());
    }

    private Outcome judge() {
        try {
            return statement.test().get();
        } catch (AwaitingDataException e) {
            return unmet(Cause.AWAITING_DATA, e.getMessage(), List.of());
        } catch (DeclinedException e) {
            return unmet(Cause.DECLINED, e.getMessage(), List.of());
        } catch (NoSolutionException e) {
            if (e instanceof Result.Unsolved unsolved) {
                cases.remove(unsolved.given());
                cases.add(0, unsolved.given());
            }
            return unmet(Cause.NO_SOLUTION, "no solution: " + e.getMessage(), List.of());
        } catch (UnmetException e) {
            return unmet(Cause.OUTSIDE_ALLOWANCE, e.getMessage(), notes());
        } catch (BadInputException e) {
            return unmet(Cause.BAD_INPUT, e.getMessage(), notes());
        }
    }

    private static Outcome unmet(Cause cause, @Nullable String message, List<String> notes) {
        return Outcome.of(cause, String.valueOf(message), notes);
    }

    /** What the solver said, which often explains a missing point or column. */
    private List<String> notes() {
        try {
            return trial.look.solution(bench).notes();
        } catch (BadInputException | NoSolutionException | DeclinedException | AwaitingDataException noResult) {
            return List.of();
        }
    }

    private List<Claim.Picture> pictures(Outcome outcome) {
        if (!trial.pictured || outcome.measures() == null || !trial.pass.wantsEvidence()) {
            return List.of();
        }
        trial.pictured = false;
        return FieldPicture.of(trial.look.solution(bench).fields());
    }

    private String id() {
        String base =
                trial.scenario.id() + " / " + statement.key() + (trial.method.isEmpty() ? "" : " by " + trial.method);
        long earlier = trial.claims.stream()
                .filter(claim -> claim.id().replaceFirst(" #\\d+$", "").equals(base))
                .count();
        return earlier == 0 ? base : base + " #" + (earlier + 1);
    }
}
