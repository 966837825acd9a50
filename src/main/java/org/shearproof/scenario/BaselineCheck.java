package org.shearproof.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.shearproof.evidence.Baseline;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.Source;
import org.shearproof.field.MeshField;
import org.shearproof.flow.ColumnDeclaration;
import org.shearproof.flow.Solution;
import org.shearproof.flow.SolutionFiles;
import org.shearproof.flow.TableDeclaration;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Column;
import org.shearproof.table.Table;

/** The claim that a result has not changed. It never writes a baseline. */
final class BaselineCheck {
    /** A larger file is not parsed for its checksum. As it was written, its bytes give the same. */
    private static final long PARSED_BYTES = 4 << 20;

    private final Assertion.Unchanged claim;
    private final Results results;
    private final ChosenResult result;
    private final Solution solution;

    BaselineCheck(Assertion.Unchanged claim, Workbench bench) {
        this.claim = claim;
        results = new Results(bench);
        result = results.settled(claim.result());
        solution = results.solution(result);
    }

    /** What the baseline would hold if it were recorded now. Only steps that choose rows change that. */
    Baseline current() {
        return Baseline.of(taken(), name -> Baseline.isCount(name) && isDeclared(name));
    }

    /** Names what is left out as a count of work, unless the flow declares that it is one. */
    List<String> leftOut() {
        List<String> names = taken().tables().values().stream()
                .flatMap(table -> table.names().stream())
                .filter(name -> Baseline.isCount(name) && !isDeclared(name))
                .distinct()
                .toList();
        return names.isEmpty()
                ? List.of()
                : List.of(Claim.BASELINE_NOTE + "leaves out, as counts of work: " + String.join(", ", names));
    }

    private boolean isDeclared(String name) {
        return results.declared(result).stream()
                .anyMatch(
                        table -> table.name().equals(name) || table.column(name).isPresent());
    }

    Finding find() {
        String name = claim.baseline().name();
        Baseline old = Baseline.read(claim.baseline()
                .file()
                .orElseThrow(() -> new BadInputException(
                        "there is no baseline \"" + name + "\": record it with \"shearproof baseline\"")));
        List<String> notes = new ArrayList<>(solution.notes());
        notes.addAll(leftOut());
        Baseline now = withoutAdditions(current(), old, notes);
        return Finding.of(
                old.compare(now, claim.allowance(), claim.stated()),
                "the result has changed from baseline " + name,
                notes,
                null);
    }

    static Source source(NamedBaseline baseline) {
        return new Source(
                baseline.name(),
                Source.BASELINE,
                Map.of(),
                baseline.file().map(file -> checksum(file, baseline)).orElse(""),
                List.of());
    }

    private Solution taken() {
        Solution rows = result.choice().changesRows() ? results.view(result).solution() : solution;
        boolean field =
                result.request() instanceof Request.Read read && read.files().isField();
        return field
                ? Solution.builder()
                        .table(SolutionFiles.FIELD, MeshField.canonical(rows.table(SolutionFiles.FIELD)))
                        .build()
                : rows;
    }

    /** What a later release adds to a flow is no change in the answer. A column that marks an event is one. */
    private Baseline withoutAdditions(Baseline now, Baseline old, List<String> notes) {
        Map<String, Table> tables = new LinkedHashMap<>(now.tables());
        List<String> added = new ArrayList<>();
        if (old.version() == 1) {
            // The first version left out every table with such a name.
            tables.keySet().stream().filter(Baseline::isCount).forEach(added::add);
            added.forEach(tables::remove);
        }
        for (TableDeclaration declared : results.declared(result)) {
            Table before = old.tables().getOrDefault(declared.name(), Table.of());
            Map<Boolean, List<Column>> columns = tables.getOrDefault(declared.name(), Table.of()).columns().stream()
                    .collect(Collectors.partitioningBy(column -> !before.names().contains(column.name())
                            && declared.column(column.name())
                                    .filter(known -> known.role() == ColumnDeclaration.Role.VALUE
                                            && !known.meaning().isEmpty())
                                    .isPresent()));
            columns.getOrDefault(true, List.of())
                    .forEach(column -> added.add(column.name() + " of " + declared.name()));
            List<Column> rest = columns.getOrDefault(false, List.of());
            tables.computeIfPresent(declared.name(), (name, all) -> rest.isEmpty() ? null : Table.of(rest));
        }
        if (!added.isEmpty()) {
            notes.add(Claim.BASELINE_NOTE + "lacks what the flow now gives, so that was not compared: "
                    + String.join(", ", added) + ". \"shearproof baseline\" adds it.");
        }
        return new Baseline(tables);
    }

    private static String checksum(Path file, NamedBaseline baseline) {
        try {
            return Files.size(file) > PARSED_BYTES
                    ? baseline.provenance().files().get(0).checksum()
                    : Baseline.read(file).checksum();
        } catch (BadInputException | IOException damaged) {
            // The claim itself reports the damage.
            return "";
        }
    }
}
