package org.shearproof.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.shearproof.flow.Job;
import org.shearproof.table.Numbers;

/**
 * The cost of one warm solve.
 *
 * @param seconds the least of JMH's iterations, in a JVM of its own; the peers also get their least
 * @param bytes all that it allocates, which bounds its memory
 */
record Timing(double seconds, double bytes) {
    static Timing of(String keys) {
        System.err.println("timing " + keys);
        try {
            RunResult result = new Runner(new OptionsBuilder()
                            .include(Solve.class.getName())
                            .param("keys", keys)
                            .mode(org.openjdk.jmh.annotations.Mode.AverageTime)
                            .timeUnit(TimeUnit.SECONDS)
                            .warmupIterations(3)
                            .warmupTime(TimeValue.milliseconds(700))
                            .measurementIterations(12)
                            .measurementTime(TimeValue.milliseconds(100))
                            .forks(1)
                            .jvmArgs("-Xms1g", "-Xmx2g", "-XX:+UseSerialGC", "-XX:+AlwaysPreTouch")
                            .addProfiler(GCProfiler.class)
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle();
            return new Timing(
                    result.getPrimaryResult().getStatistics().getMin(),
                    result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH could not time " + keys, e);
        }
    }

    /** The least time of a few solves in this JVM: enough to rank settings. */
    static double rough(String keys) {
        Job job = Solve.prepare(keys);
        double least = Double.POSITIVE_INFINITY;
        long end = System.nanoTime() + 8_000_000;
        for (int run = 0; run < 2 || System.nanoTime() < end; run++) {
            long start = System.nanoTime();
            job.solve();
            least = Math.min(least, (System.nanoTime() - start) / 1e9);
        }
        return least;
    }

    static String words(double seconds) {
        return seconds < 1e-3
                ? Numbers.rounded(1e6 * seconds, 3) + " µs"
                : seconds < 1 ? Numbers.rounded(1e3 * seconds, 3) + " ms" : Numbers.rounded(seconds, 3) + " s";
    }
}
