package org.shearproof.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.Optional;
import org.apiguardian.api.API;
import org.shearproof.flow.Backend;
import org.shearproof.flow.Case;
import org.shearproof.flow.Flows;
import org.shearproof.flow.Job;
import org.shearproof.flow.Solution;
import org.shearproof.flow.Solver;
import org.shearproof.reference.Catalogue;
import org.shearproof.scenario.InputFiles;
import org.shearproof.scenario.Workbench;

/**
 * The data, the solvers and what has been solved.
 *
 * @deprecated Use {@code Validation} to run features, and {@link Flows} to solve a case.
 */
@Deprecated
@API(status = INTERNAL)
public final class Bench {
    private final Workbench workbench;
    private final InputFiles files;

    /** A solver that stands in for the embedded ones, and the command that names it. */
    @API(status = INTERNAL)
    public record Outside(Backend backend, String command) {}

    public Bench(Catalogue catalogue, Flows flows, Optional<Outside> outside, Overrides overrides) {
        workbench = new Workbench(
                catalogue, flows, outside.map(o -> new Workbench.Outside(o.backend(), o.command())), overrides.keys());
        files = new InputFiles(catalogue);
    }

    public Catalogue catalogue() {
        return workbench.catalogue();
    }

    public Job job(Case given) {
        return workbench.job(given);
    }

    public Solution solve(Job job, Solver.Progress progress) {
        return workbench.solve(job, progress);
    }

    /** The value of a key, with the path of a file that lies in this folder made to hold from the working one. */
    public String anchored(String key, String value, Path folder) {
        return files.anchored(key, value, folder);
    }

    Workbench workbench() {
        return workbench;
    }

    InputFiles files() {
        return files;
    }
}
