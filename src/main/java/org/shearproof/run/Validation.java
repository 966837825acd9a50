package org.shearproof.run;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.RunRecord;
import org.shearproof.flow.Case;
import org.shearproof.flow.Flows;
import org.shearproof.flow.Job;
import org.shearproof.reference.Catalogue;
import org.shearproof.report.FieldPicture;
import org.shearproof.scenario.InputFiles;
import org.shearproof.scenario.Judge;
import org.shearproof.scenario.KeyOverrides;
import org.shearproof.scenario.Plan;
import org.shearproof.scenario.Workbench;
import org.shearproof.table.BadInputException;

/**
 * Runs feature files and returns what came of every claim. This is what {@code shearproof validate} does, less the
 * report.
 *
 * <pre>RunRecord run = Validation.of("features").tags("@quick").run();</pre>
 */
@API(status = STABLE)
public final class Validation {
    /** Marks claims about the embedded methods, which an outside solver is not held to. */
    public static final String OWN_METHOD = "@own-method";

    private final List<String> paths;
    private String tags = "";
    private Optional<Path> data = Optional.empty();
    private final List<String> glue = new ArrayList<>();
    private Case settings = Case.of();
    private Optional<OutsideSolver> solver = Optional.empty();
    private int threads = Runtime.getRuntime().availableProcessors();
    private int shard = 1;
    private int shards;
    private boolean strict;
    private Watcher watcher = (done, total) -> {};

    /** Hears how many of a run's cases have been solved. */
    @FunctionalInterface
    @API(status = STABLE)
    public interface Watcher {
        void solved(double done, int total);
    }

    private Validation(List<String> paths) {
        this.paths = paths;
    }

    /** Of these files and folders; with none, of {@code ./features}, or else the bundled features. */
    public static Validation of(String... paths) {
        return new Validation(List.of(paths));
    }

    public Validation tags(String expression) {
        tags = expression;
        return this;
    }

    /** Looks for data sets and baselines in this folder first. */
    public Validation data(Path folder) {
        data = Optional.of(folder);
        return this;
    }

    /** Overrides keys, each as {@code key=value}, in every case whose flow has them. */
    public Validation set(String... assignments) {
        settings = settings.with(List.of(assignments));
        return this;
    }

    public Validation solver(OutsideSolver outside) {
        solver = Optional.of(outside);
        return this;
    }

    /** Adds a package of a user's own step definitions, from the class path. */
    public Validation glue(String packageName) {
        glue.add(packageName);
        return this;
    }

    public Validation threads(int count) {
        if (count < 1 || count > 1024) {
            throw new BadInputException("--threads must be from 1 to 1024, not " + count);
        }
        threads = count;
        return this;
    }

    /** Runs one of so many parts of the suite, counted from 1. */
    public Validation shard(int index, int count) {
        if (index < 1 || index > count) {
            throw new BadInputException(
                    "--shard " + index + "/" + count + ": the first number must be from 1 to the second");
        }
        shard = index;
        shards = count;
        return this;
    }

    /** Makes the status 1 also if a claim is not checked, or draws a warning. */
    public Validation strict() {
        strict = true;
        return this;
    }

    public Validation watcher(Watcher listener) {
        watcher = listener;
        return this;
    }

    /**
     * Checks all the input, and then solves and judges. If a scenario is refused, nothing is solved, and the record
     * says why.
     *
     * @throws BadInputException if no run can be made of the paths, tags or settings
     */
    public RunRecord run() {
        Instant start = Instant.now();
        Suite suite = suite();
        Catalogue catalogue = catalogue();
        CheckedSuite checked = CheckedSuite.of(plans(suite, catalogue), bench(catalogue, job -> Case.of()), true);
        List<Claim> claims;
        if (checked.faults().isEmpty()) {
            CheckedSuite mine = checked.requireSound()
                    .only(plan -> shards == 0 || plan.plan().scenario().position() % shards == shard - 1);
            claims = judge(mine, new Judge(checked.bench(), true, FieldPicture::of));
        } else {
            claims = checked.plans().stream()
                    .flatMap(plan -> plan.unjudged().stream())
                    .toList();
        }
        return new RunRecord(
                Product.version(),
                Product.commit(),
                Runtime.version().toString(),
                start.truncatedTo(java.time.temporal.ChronoUnit.SECONDS).toString(),
                Duration.between(start, Instant.now()).toMillis() / 1000.0,
                solver.map(OutsideSolver::command).orElse(""),
                settings.values(),
                shards == 0 ? null : new RunRecord.Shard(shard, shards, suite.checksum()),
                claims,
                suite.selection(),
                strict,
                checked.plans().stream()
                        .flatMap(plan -> plan.files().stream())
                        .distinct()
                        .toList());
    }

    Suite suite() {
        Suite all = Suite.load(paths, tags);
        if (solver.isEmpty()) {
            return all;
        }
        if (all.scenarios().stream().allMatch(scenario -> scenario.tags().contains(OWN_METHOD))) {
            throw new BadInputException(
                    "every scenario is tagged " + OWN_METHOD + ", so none applies to an outside solver");
        }
        return all.without(scenario -> scenario.tags().contains(OWN_METHOD), "as tagged " + OWN_METHOD);
    }

    Catalogue catalogue() {
        return new Catalogue(data);
    }

    List<Plan> plans(Suite suite, Catalogue catalogue) {
        return CucumberRun.plans(suite, new InputFiles(catalogue), glue);
    }

    /** With a function that gives further keys for each checked case. */
    Workbench bench(Catalogue catalogue, Function<Job, Case> perturbation) {
        return new Workbench(
                catalogue,
                Flows.installed(),
                solver.map(s -> new Workbench.Outside(s, s.command())),
                new KeyOverrides(settings, perturbation));
    }

    void solve(CheckedSuite suite) {
        Workers.solve(suite.jobs(), suite.bench(), threads, watcher);
    }

    List<Claim> judge(CheckedSuite suite, Judge judge) {
        solve(suite);
        return Workers.judge(suite.plans(), judge, threads);
    }
}
