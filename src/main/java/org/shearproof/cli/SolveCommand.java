package org.shearproof.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shearproof.flow.BadKeyException;
import org.shearproof.flow.Case;
import org.shearproof.flow.CaseFile;
import org.shearproof.flow.Field;
import org.shearproof.flow.Job;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Solution;
import org.shearproof.reference.Catalogue;
import org.shearproof.scenario.InputFiles;
import org.shearproof.scenario.Workbench;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Csv;
import org.shearproof.table.SafeFiles;
import org.shearproof.table.Table;
import org.shearproof.table.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Solve one case, and print a table of it as CSV. \"shearproof flows\" lists the keys.")
final class SolveCommand extends Subcommand {
    @Parameters(
            paramLabel = "[CASEFILE] [KEY=VALUE]",
            hideParamSyntax = true,
            description = "A case file, keys that override it, or both.")
    private List<String> arguments = new ArrayList<>();

    @Option(names = "--table", paramLabel = "NAME", description = "The table to print (default: the flow's first).")
    private @Nullable String table;

    @Option(
            names = "--vtk",
            paramLabel = "FILE",
            description = "Write a two-dimensional field for ParaView. Several moments go to numbered files.")
    private @Nullable Path vtk;

    @Mixin
    private DataOption data = new DataOption();

    @Mixin
    private SolverOption solver = new SolverOption();

    @Override
    public Integer call() {
        Workbench bench =
                Workbench.of(data.catalogue(), solver.solver().map(s -> new Workbench.Outside(s, s.command())));
        Job job = job(bench);
        Solution solution;
        try (Progress progress = new Progress()) {
            solution = job.solve(fraction -> progress.solved(fraction, 1));
        }
        solution.notes().forEach(note -> err().println("note: " + note));
        Table shown = table == null ? solution.tables().values().iterator().next() : solution.table(table);
        if (shown.rowCount() == 0) {
            throw new NoSolutionException("the table has no rows");
        }
        if (vtk != null) {
            writeFields(solution.fields(), vtk);
        }
        Csv.write(shown, out());
        return 0;
    }

    private Job job(Workbench bench) {
        if (arguments.isEmpty()) {
            throw new BadInputException("name a case file, or give keys: shearproof solve flow=similar beta=0.5");
        }
        String first = arguments.get(0);
        if (first.contains("=") && Catalogue.file(first, Path.of("")).isEmpty()) {
            return bench.job(Case.of().with(arguments));
        }
        CaseFile file = CaseFile.read(Path.of(first));
        Case given = Case.of();
        for (Map.Entry<String, String> key : file.given().values().entrySet()) {
            given = given.with(
                    key.getKey(),
                    new InputFiles(bench.catalogue())
                            .anchored(
                                    key.getKey(),
                                    key.getValue(),
                                    Path.of(first).toAbsolutePath().resolveSibling("")));
        }
        Case overrides = Case.of().with(arguments.subList(1, arguments.size()));
        try {
            return bench.job(given.with(overrides));
        } catch (BadInputException e) {
            String key = e instanceof BadKeyException bad ? bad.key() : "";
            throw overrides.find(key).isPresent()
                    ? e
                    : new BadInputException(file.places().getOrDefault(key, first) + ": " + e.getMessage(), e);
        }
    }

    private void writeFields(List<Field> fields, Path file) {
        if (fields.isEmpty()) {
            throw new BadInputException("--vtk: this solution has no two-dimensional field");
        }
        for (int i = 0; i < fields.size(); i++) {
            String stem = String.valueOf(file.getFileName()).replaceFirst("\\.vtk$", "");
            Path target = fields.size() == 1 ? file : file.resolveSibling(stem + "_" + i + ".vtk");
            SafeFiles.write(target, fields.get(i).vtk());
            err().println("wrote " + TextFile.display(target));
        }
    }
}
