package org.shearproof.run;

import static org.apiguardian.api.API.Status.STABLE;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.shearproof.flow.Backend;
import org.shearproof.flow.Case;
import org.shearproof.flow.CrashException;
import org.shearproof.flow.DeclinedException;
import org.shearproof.flow.Flows;
import org.shearproof.flow.Job;
import org.shearproof.flow.Key;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Solution;
import org.shearproof.flow.SolutionFiles;
import org.shearproof.flow.TableSource;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Csv;
import org.shearproof.table.Names;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;
import org.shearproof.table.TextFile;

/** Solves each case by running {@code CMD CASEFILE OUTDIR}, with no shell, and reading the CSV files that it writes. */
@API(status = STABLE)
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
        if (!exists(words.get(0))) {
            throw new BadInputException("--solver: there is no program \"" + words.get(0) + "\" that can be run");
        }
    }

    /** Whether a command exists. Windows has rules of its own, and is left to say so when it is run. */
    private static boolean exists(String program) {
        Stream<String> folders = program.contains("/")
                ? Stream.of("")
                : Arrays.stream(System.getenv().getOrDefault("PATH", "").split(":", -1));
        return File.separatorChar != '/'
                || folders.anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(program)));
    }

    /** A last line need not be ended, but one that stops within a number or after a separator was cut short. */
    private static void requireWholeLines(Path out) {
        for (File file : Objects.requireNonNull(out.toFile()
                .listFiles(f -> f.isFile() && f.length() > 0 && f.getName().endsWith(".csv")))) {
            try (InputStream in = Files.newInputStream(file.toPath())) {
                in.skipNBytes(file.length() - 1);
                if (".,;+-eE".indexOf(in.read()) >= 0) {
                    throw new BadInputException(TextFile.display(file.toPath()) + " is cut short in its last line");
                }
            } catch (IOException e) {
                throw new BadInputException(file.getName() + ": " + TextFile.cause(e), e);
            }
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
        return new Job(given, Map.of(), progress -> solve(sent, files), flows.tables(given.flow()));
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
            throw new CrashException("the solver could not be run: " + TextFile.cause(e), e);
        }
    }

    private Solution outcome(Child.Ending ending, Path out, Case given) {
        String said = ending.errors().isBlank()
                ? ""
                : "\nstandard error of the solver:\n" + ending.errors().strip();
        if (ending.timedOut()) {
            throw new CrashException("the solver timed out after " + Numbers.brief(timeout.toMillis() / 1000.0)
                    + " s, and was stopped" + said);
        }
        if (ending.status() == DECLINED) {
            String hint = flows.names().contains(given.flow()) ? "" : Names.hint(given.flow(), flows.names());
            throw new DeclinedException("the solver does not solve this " + given.flow() + " case."
                    + (hint.endsWith("?") ? hint : "") + said);
        }
        if (ending.status() != 0) {
            String message = "the solver exited with status " + ending.status() + said;
            // From 126 up, the status is a shell's or a signal's, and not the solver's own word.
            throw ending.status() > 0 && ending.status() < 126
                    ? new GaveUp(message, ending.errors())
                    : new CrashException(message);
        }
        try {
            requireWholeLines(out);
            Solution.Builder solution = SolutionFiles.read(out, Optional.empty());
            return (said.isEmpty() ? solution : solution.note(said.strip())).build();
        } catch (BadInputException e) {
            String cause = String.valueOf(e.getMessage()).replace(TextFile.display(out), "OUTDIR");
            throw new CrashException("the solver's output cannot be read: " + cause + said, e);
        }
    }

    /** Only a solver's last line is its reason. A traceback above it may quote any of its source. */
    private static final class GaveUp extends NoSolutionException {
        private static final long serialVersionUID = 1L;

        private final String lastLine;

        GaveUp(String message, String errors) {
            super(message);
            lastLine = errors.strip().substring(errors.strip().lastIndexOf('\n') + 1);
        }

        @Override
        public String reason() {
            return lastLine;
        }
    }
}
