package org.shearproof.steps;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.shearproof.flow.Backend;
import org.shearproof.flow.Case;
import org.shearproof.flow.Flows;
import org.shearproof.flow.Job;
import org.shearproof.flow.Solution;
import org.shearproof.flow.SolutionCache;
import org.shearproof.flow.SolutionFiles;
import org.shearproof.flow.Solver;
import org.shearproof.reference.Catalogue;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;
import org.shearproof.table.TextFile;

/** What the scenarios of one run share: the data, the solvers, and what has been solved. Safe between threads. */
public final class Bench {
    private final Catalogue catalogue;
    private final Flows flows;
    private final Optional<Outside> outside;
    private final Overrides overrides;
    private final SolutionCache solutions = new SolutionCache();
    private final Map<Case, Job> jobs = new ConcurrentHashMap<>();
    private final Map<List<Object>, Solution> files = new ConcurrentHashMap<>();

    /** A solver that stands in for the embedded ones, and the command that names it. */
    public record Outside(Backend backend, String command) {}

    public Bench(Catalogue catalogue, Flows flows, Optional<Outside> outside, Overrides overrides) {
        this.catalogue = catalogue;
        this.flows = flows;
        this.outside = outside;
        this.overrides = overrides;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    Flows flows() {
        return flows;
    }

    boolean isEmbedded() {
        return outside.isEmpty();
    }

    /** The case with the run's overrides. */
    Case adjusted(Case given) {
        return overrides.apply(given, this);
    }

    /** Checks the names of the keys of a case whose values are not all known yet. */
    void checkNames(Case given) {
        if (isEmbedded() || flows.names().contains(given.flow())) {
            flows.checkKeys(given);
        }
        overrides.offerTo(given, this);
    }

    public Job job(Case given) {
        return jobs.computeIfAbsent(
                given, c -> outside.map(Outside::backend).orElse(flows).prepare(c, this::table));
    }

    public Solution solve(Job job, Solver.Progress progress) {
        return solutions.solve(job, progress);
    }

    Solution read(Path path, Optional<String> zone) {
        return files.computeIfAbsent(
                List.of(path, zone), key -> SolutionFiles.read(path, zone).build());
    }

    /** The value of a key, with the path of a file that lies in this folder made to hold from the working one. */
    public String anchored(String key, String value, Path folder) {
        if (key.equals(Case.FLOW)
                || key.equals(Case.METHOD)
                || Numbers.tryParse(value).isPresent()
                || catalogue.lists(value)) {
            return value;
        }
        return Catalogue.file(value, folder).map(TextFile::display).orElse(value);
    }

    /** The checksum of each table that a case names. */
    Map<String, String> inputs(Case given) {
        Map<String, String> inputs = new TreeMap<>();
        given.without(Case.FLOW).without(Case.METHOD).values().values().stream()
                .filter(value -> Numbers.tryParse(value).isEmpty())
                .forEach(value -> {
                    try {
                        catalogue.find(value, Path.of("")).ifPresent(data -> inputs.put(value, data.checksum()));
                    } catch (BadInputException noTable) {
                        // An outside solver's key may name any file, such as a mesh.
                        inputs.remove(value);
                    }
                });
        return inputs;
    }

    /** The command that solves a case again. */
    String command(Case given) {
        return "shearproof solve "
                + catalogue
                        .chosen()
                        .map(data -> "--data " + Case.quoted(data.toString()) + " ")
                        .orElse("")
                + outside.map(o -> "--solver " + Case.quoted(o.command()) + " ").orElse("")
                + given.arguments();
    }

    Optional<Table> table(String name) {
        return catalogue.find(name, Path.of("")).map(data -> data.file().table());
    }
}
