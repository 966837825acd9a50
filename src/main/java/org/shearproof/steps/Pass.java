package org.shearproof.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.shearproof.evidence.Baseline;
import org.shearproof.evidence.Claim;
import org.shearproof.flow.Job;
import org.shearproof.table.BadInputException;

/** One trip through a suite, and what it gathers. Safe between threads. */
public final class Pass {
    /** What a pass is for. */
    public enum Purpose {
        /** Checks the input and lists the cases. Nothing is solved. */
        CHECK,
        /** Judges every claim. */
        JUDGE,
        /** Gathers the results that baselines should hold. */
        RECORD
    }

    private final Bench bench;
    private final Purpose purpose;
    private final boolean evidence;
    private final Map<Integer, List<Claim>> claims = new ConcurrentHashMap<>();
    private final Map<Integer, List<Job>> jobs = new ConcurrentHashMap<>();
    private final Map<String, Baseline> baselines = new ConcurrentHashMap<>();

    /** Without {@code evidence}, verdicts are all that is wanted: no uncertainty is estimated, and nothing is drawn. */
    public Pass(Bench bench, Purpose purpose, boolean evidence) {
        this.bench = bench;
        this.purpose = purpose;
        this.evidence = evidence;
    }

    /** The claims, in the order of the suite. */
    public List<Claim> claims() {
        return new TreeMap<>(claims).values().stream().flatMap(List::stream).toList();
    }

    /** The cases that a scenario's claims need solved. */
    public List<Job> jobs(Scenario scenario) {
        return jobs.getOrDefault(scenario.position(), List.of());
    }

    public Map<String, Baseline> baselines() {
        return new TreeMap<>(baselines);
    }

    public Bench bench() {
        return bench;
    }

    Purpose purpose() {
        return purpose;
    }

    boolean wantsEvidence() {
        return evidence;
    }

    void collect(Scenario scenario, List<Claim> made) {
        claims.put(scenario.position(), List.copyOf(made));
    }

    void need(Scenario scenario, Job job) {
        jobs.computeIfAbsent(scenario.position(), position -> new ArrayList<>()).add(job);
    }

    void record(String name, Baseline baseline) {
        Baseline earlier = baselines.putIfAbsent(name, baseline);
        if (earlier != null && !earlier.text().equals(baseline.text())) {
            throw new BadInputException("another scenario records a different result as the baseline \"" + name + "\"");
        }
    }
}
