package org.shearproof.steps;

import io.cucumber.java.en.When;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shearproof.evidence.Quantity;
import org.shearproof.flow.Case;
import org.shearproof.reference.DataSet;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Column;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;
import org.shearproof.table.TextFile;

/** The steps that ask for a result. */
public final class ResultSteps {
    private static final String BY = "(?: by (\\S+))?";

    private final Trial trial = Trial.current();

    @Usage(
            order = 20,
            form = "When it is solved [by METHOD]",
            does = "Uses that method, or else the first that can honour the case.")
    @When("^it is solved" + BY + "$")
    public void solve(@Nullable String method) {
        trial.ask(new Result.Single(trial.draft.given()), method);
    }

    @Usage(
            order = 21,
            form = "When it is solved [by METHOD] for each KEY in \"DATASET\"",
            does = "One solve a row. The result is one table: that column and the summaries.")
    @When("^it is solved" + BY + " for each (\\S+) in \"([^\"]*)\"$")
    public void solveForEach(@Nullable String method, String key, String data) {
        sweep(trial.data(data), Map.of(key, new Quantity(key.replace('-', '_'))), method);
    }

    @Usage(
            order = 22,
            form = "When it is solved [by METHOD] for each row of \"DATASET\" with KEY = FORMULA [and …]",
            does = "The same, with keys computed from the row's columns.")
    @When("^it is solved" + BY + " for each row of \"([^\"]*)\" with (.+)$")
    public void solveForEachRow(@Nullable String method, String data, String assignments) {
        Map<String, Quantity> keys = new LinkedHashMap<>();
        Case.of(assignments.split(" and ", -1))
                .values()
                .forEach((key, formula) -> keys.put(key, Quantity.parse(formula)));
        sweep(trial.data(data), keys, method);
    }

    @Usage(
            order = 23,
            form = "When it is solved [by METHOD] for each KEY of 50, 100, 200",
            does = "The same, for listed values.")
    @When("^it is solved" + BY + " for each (?!row )(\\S+) of (.+)$")
    public void solveForValues(@Nullable String method, String key, String values) {
        String name = key.replace('-', '_');
        sweep(Table.of(Column.of(name, numbers(values))), Map.of(key, new Quantity(name)), method);
    }

    @Usage(
            order = 24,
            form = "When it is refined by 1, 2, 4",
            does = "Solves at three or more values of refine. Plain claims then use the finest.")
    @When("^it is (?:solved by (\\S+) and )?refined by (.+)$")
    public void refine(@Nullable String method, String values) {
        double[] factors = Arrays.stream(numbers(values)).sorted().distinct().toArray();
        if (factors.length < 3) {
            throw new BadInputException("a grid series needs three different values of refine, or more");
        }
        trial.ask(new Result.Refined(trial.draft.given(), factors), trial.methodOr(method));
    }

    @Usage(
            order = 25,
            form = "When the result is read from \"FILE\"",
            does = "Takes a table, or a folder of CSV tables, that exists already.")
    @When("^the result is read from \"([^\"]*)\"$")
    public void read(String file) {
        Path path = trial.scenario.folder().resolve(file).normalize();
        if (!Files.exists(path)) {
            throw new BadInputException("there is no file " + TextFile.display(path));
        }
        trial.ask(new Result.Read(path), null);
    }

    @Usage(order = 26, form = "And the result is kept as \"NAME\"", does = "Keeps it, to compare a later result with.")
    @When("^the result is kept as \"([^\"]*)\"$")
    public void keep(String name) {
        trial.kept.put(name, trial.solved());
    }

    private void sweep(DataSet data, Map<String, Quantity> keys, @Nullable String method) {
        Table rows = trial.useChoice().from(data);
        keys.values().forEach(formula -> formula.of(rows));
        if (data.isAwaitingData()) {
            trial.ask(new Result.Blocked(new AwaitingDataException(data)), method);
        } else {
            sweep(rows, keys, method);
        }
    }

    private void sweep(Table all, Map<String, Quantity> keys, @Nullable String method) {
        List<String> used = keys.values().stream()
                .flatMap(formula -> formula.variables().stream())
                .map(name -> all.column(name).name())
                .distinct()
                .toList();
        Table rows = all.where(
                row -> used.stream().noneMatch(name -> all.column(name).isEmpty(row)));
        if (rows.rowCount() == 0 || used.isEmpty()) {
            throw new BadInputException(all.origin() + " has no row to solve for");
        }
        List<Case> cases = new ArrayList<>(Collections.nCopies(rows.rowCount(), trial.draft.given()));
        keys.forEach((key, formula) -> {
            Column values = formula.of(rows);
            for (int row = 0; row < cases.size(); row++) {
                cases.set(row, cases.get(row).with(key, values.text(row)));
            }
        });
        trial.ask(new Result.Sweep(Table.of(used.stream().map(rows::column).toList()), cases), method);
    }

    /** A list has a space after each comma, so that {@code 1,5} is never taken for two numbers. */
    private static double[] numbers(String list) {
        return Arrays.stream(list.split(",? and |, ", -1))
                .mapToDouble(Numbers::parse)
                .toArray();
    }
}
