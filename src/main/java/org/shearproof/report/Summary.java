package org.shearproof.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.apiguardian.api.API;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.Claim.Verdict;
import org.shearproof.evidence.Purpose;
import org.shearproof.evidence.RunRecord;

/** A run's claims, counted by what they show. */
@API(status = INTERNAL)
public final class Summary {
    private Summary() {}

    /** A line for each purpose that the run has claims of. */
    public static List<String> lines(RunRecord run) {
        List<String> lines = new ArrayList<>();
        for (Purpose purpose : Purpose.values()) {
            List<Claim> claims = run.claims().stream()
                    .filter(claim -> claim.purpose() == purpose && !claim.isRefusal())
                    .toList();
            if (!claims.isEmpty() && run.refusals().isEmpty()) {
                lines.add(
                        purpose == Purpose.VALIDATION
                                ? validation(run, claims.size())
                                : purpose + ": " + verdicts(claims)
                                        + (purpose == Purpose.UNCLASSED ? ", with no source stated." : "."));
            }
        }
        return lines;
    }

    private static String verdicts(List<Claim> claims) {
        ToLongFunction<Verdict> count = verdict ->
                claims.stream().filter(claim -> claim.verdict() == verdict).count();
        return count.applyAsLong(Verdict.HELD) + " held"
                + others(count.applyAsLong(Verdict.FAILED), count.applyAsLong(Verdict.NOT_CHECKED));
    }

    private static String validation(RunRecord run, int claims) {
        List<Validated> all = Validated.of(run);
        ToLongFunction<Validated.Standing> count = standing ->
                all.stream().filter(one -> one.standing() == standing).count();
        long agree = count.applyAsLong(Validated.Standing.AGREES);
        long deviate = count.applyAsLong(Validated.Standing.DEVIATES);
        return Purpose.VALIDATION + ": " + agree + (agree == 1 ? " agreement, " : " agreements, ") + deviate
                + (deviate == 1 ? " known deviation" : " known deviations")
                + others(
                        count.applyAsLong(Validated.Standing.FAILED), count.applyAsLong(Validated.Standing.NOT_CHECKED))
                + (claims == all.size()
                        ? "."
                        : ". Its " + claims + " claims count once for each source, quantity and model.");
    }

    private static String others(long failed, long unchecked) {
        return (failed == 0 ? "" : ", " + failed + " failed")
                + (unchecked == 0 ? "" : ", " + unchecked + " not checked");
    }
}
