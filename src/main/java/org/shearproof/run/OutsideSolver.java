package org.shearproof.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shearproof.flow.Backend;
import org.shearproof.flow.Case;
import org.shearproof.flow.DeclinedException;
import org.shearproof.flow.Flows;
import org.shearproof.flow.Job;
import org.shearproof.flow.Key;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Solution;
import org.shearproof.flow.SolutionFiles;
import org.shearproof.flow.Solver;
import org.shearproof.flow.TableSource;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Csv;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;
import org.shearproof.table.TextFile;

/** Solves each case by running {@code CMD CASEFILE OUTDIR}, with no shell, and reading the CSV files that it writes. */
public final class OutsideSolver implements Backend {
    /** The exit status that means "not a flow I solve". */
    public static final int DECLINED = 77;

    private static final Pattern WORD = Pattern.compile("\\G\\s*((?:\"[^\"]*\"|'[^']*'|[^\\s\"'])++)");

    private final String command;
    private final List<String> words = new ArrayList<>();
    private final Duration timeout;
    private final Flows flows = Flows.installed();

    /** The command is split at spaces. Single or double quotes hold a word together. */
    public OutsideSolver(String command, Duration timeout) {
        this.command = command;
        this.timeout = timeout;
        int end = 0;
        for (Matcher word = WORD.matcher(command); word.find(); end = word.end()) {
            words.add(word.group(1).replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"));
        }
        if (words.isEmpty() || !command.substring(end).isBlank()) {
            throw new BadInputException("--solver: "
                    + (command.isBlank() ? "the command is empty" : "a quote is not closed in " + command));
        }
    }

    public String command() {
        return command;
    }

    /** The keys of a known flow are checked, but for those named {@code x-…}. Any other flow is the solver's affair. */
    @Override
    public Job prepare(Case given, TableSource tables) {
        Case plain = given;
        Map<String, Table> files = new TreeMap<>();
        Map<String, Key<?>> keys = flows.names().contains(given.flow()) ? flows.keys(given.flow()) : Map.of();
        for (Map.Entry<String, String> entry : given.values().entrySet()) {
            String name = entry.getKey();
            Key<?> key = keys.get(name);
            if (key == null && !keys.isEmpty() && !name.startsWith("x-")) {
                flows.checkKeys(Case.of().with(Case.FLOW, given.flow()).with(name, entry.getValue()));
            }
            if (key != null) {
                key.parse(entry.getValue(), text -> {
                    Optional<Table> table = tables.find(text);
                    table.ifPresent(found -> files.put(name, found));
                    return table;
                });
                if (Numbers.tryParse(entry.getValue()).isPresent()) {
                    plain = plain.with(
                            name, Numbers.plainMinus(entry.getValue()).replaceFirst("[dD]", "e"));
                }
            }
        }
        Case sent = plain;
        return new Job(given, Map.of(), progress -> solve(sent, files));
    }

    private Solution solve(Case given, Map<String, Table> files) {
        try (Child child = new Child()) {
            Path out = Files.createDirectory(child.folder().resolve("out"));
            Case sent = given;
            for (Map.Entry<String, Table> file : files.entrySet()) {
                Path path = child.folder().resolve(file.getKey() + ".csv");
                Files.writeString(path, Csv.text(file.getValue()));
                sent = sent.with(file.getKey(), path.toString());
            }
            Path caseFile = Files.writeString(child.folder().resolve("case.txt"), sent.text());
            List<String> line = new ArrayList<>(words);
            line.addAll(List.of(caseFile.toString(), out.toString()));
            return outcome(child.run(line, timeout), out, given);
        } catch (IOException e) {
            throw new NoSolutionException("the solver could not be run: " + TextFile.cause(e), e);
        }
    }

    private Solution outcome(Child.Ending ending, Path out, Case given) {
        String said = ending.errors().isBlank()
                ? ""
                : "\nstandard error of the solver:\n" + ending.errors().strip();
        if (ending.timedOut()) {
            throw new NoSolutionException("the solver timed out after " + Numbers.brief(timeout.toMillis() / 1000.0)
                    + " s, and was stopped" + said);
        }
        if (ending.status() == DECLINED) {
            throw new DeclinedException("the solver does not solve this " + given.flow() + " case" + said);
        }
        if (ending.status() != 0) {
            throw new NoSolutionException("the solver exited with status " + ending.status() + said);
        }
        try {
            Solution.Builder solution = flows.names().contains(given.flow())
                    ? SolutionFiles.read(
                            out,
                            Optional.empty(),
                            flows.solvers(given.flow()).get(0).outputs().stream()
                                    .map(Solver.Output::table)
                                    .toList())
                    : SolutionFiles.read(out, Optional.empty());
            return (said.isEmpty() ? solution : solution.note(said.strip())).build();
        } catch (BadInputException e) {
            String cause = String.valueOf(e.getMessage()).replace(TextFile.display(out), "OUTDIR");
            throw new NoSolutionException("the solver's output cannot be read: " + cause + said, e);
        }
    }
}
