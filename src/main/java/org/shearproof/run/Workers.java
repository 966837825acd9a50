package org.shearproof.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.shearproof.evidence.Claim;
import org.shearproof.flow.DeclinedException;
import org.shearproof.flow.Job;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.SolutionCache;
import org.shearproof.flow.Solver;
import org.shearproof.scenario.CheckedPlan;
import org.shearproof.scenario.Judge;
import org.shearproof.scenario.Workbench;
import org.shearproof.table.BadInputException;

/** Solves a run's cases ahead of its claims, on several threads, the slowest first. Equal cases are solved once. */
final class Workers {
    private Workers() {}

    static void solve(List<Job> jobs, Workbench bench, int threads, Validation.Watcher watcher) {
        Map<Map<String, String>, Job> distinct = new LinkedHashMap<>();
        jobs.forEach(job -> distinct.putIfAbsent(SolutionCache.identity(job), job));
        List<Job> queue = distinct.values().stream()
                .sorted(Comparator.comparingDouble(job -> -job.task().cost()))
                .toList();
        double[] done = new double[queue.size()];
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            CompletableFuture.allOf(IntStream.range(0, queue.size())
                            .mapToObj(i -> CompletableFuture.runAsync(
                                    () -> solve(queue.get(i), bench, fraction -> {
                                        synchronized (done) {
                                            done[i] = fraction;
                                            watcher.solved(Arrays.stream(done).sum(), done.length);
                                        }
                                    }),
                                    pool))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } finally {
            pool.shutdownNow();
        }
    }

    /** Judges plans on several threads, and returns their claims in order. */
    static List<Claim> judge(List<CheckedPlan> plans, Judge judge, int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            return plans.stream()
                    .map(plan -> CompletableFuture.supplyAsync(() -> judge.claims(plan.plan()), pool))
                    .toList()
                    .stream()
                    .flatMap(claims -> claims.join().stream())
                    .toList();
        } catch (java.util.concurrent.CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }

    private static void solve(Job job, Workbench bench, Solver.Progress progress) {
        try {
            bench.solve(job, progress);
            progress.reached(1);
        } catch (NoSolutionException | DeclinedException | BadInputException remembered) {
            // The bench keeps the failure, and each claim on this case reports it.
            progress.reached(1);
        }
    }
}
