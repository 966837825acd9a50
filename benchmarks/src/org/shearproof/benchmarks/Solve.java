package org.shearproof.benchmarks;

import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.shearproof.flow.Case;
import org.shearproof.flow.Flows;
import org.shearproof.flow.Job;
import org.shearproof.flow.Solution;
import org.shearproof.flow.TableSource;

/** What JMH times: one solve of a checked case, from nothing to all its tables. */
@State(Scope.Benchmark)
public class Solve {
    private static final Flows FLOWS = Flows.installed();

    /** The case, as {@code key=value} words. */
    @Param("flow=similar beta=0")
    public String keys = "";

    private Supplier<Solution> job = () -> of(keys);

    static Job prepare(String keys) {
        return FLOWS.prepare(Case.of(keys.split(" ", -1)), TableSource.NONE);
    }

    static Solution of(String keys) {
        return prepare(keys).solve();
    }

    @Setup
    public void setUp() {
        job = prepare(keys)::solve;
    }

    @Benchmark
    public Solution solve() {
        return job.get();
    }
}
