package org.shearproof.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.shearproof.evidence.Quantity;
import org.shearproof.flow.Case;
import org.shearproof.flow.CaseFile;
import org.shearproof.flow.Curve;
import org.shearproof.flow.DeclinedException;
import org.shearproof.flow.Key;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Table;

/** The steps that build a case. */
public final class CaseSteps {
    private final Trial trial = Trial.current();

    @Usage(order = 10, form = "Given a(n) FLOW flow with:", does = "Starts a case from a key | value table.")
    @Given("^an? (\\S+) flow with:?$")
    public void flowWith(String flow, DataTable table) {
        flow(flow);
        for (int i = 0; i < table.height(); i++) {
            List<String> row =
                    table.row(i).stream().map(cell -> cell == null ? "" : cell).toList();
            if (row.size() != 2) {
                throw new BadInputException("the table needs two columns, key and value, not " + row.size());
            }
            if (i > 0 || !String.join(" ", row).equalsIgnoreCase("key value")) {
                trial.draft.add(
                        row.get(0),
                        row.get(1),
                        trial.place(trial.step().rowLines().get(i)),
                        trial.scenario.folder());
            }
        }
    }

    @Usage(order = 11, form = "Given a(n) FLOW flow", does = "Starts a case with no keys.")
    @Given("^an? (\\S+) flow$")
    public void flow(String flow) {
        trial.startCase();
        set(Case.FLOW, flow);
    }

    @Usage(order = 12, form = "Given the case \"FILE\"", does = "Starts a case from a file of key = value lines.")
    @Given("^the case \"([^\"]*)\"$")
    public void caseFile(String file) {
        Path path = trial.scenario.folder().resolve(file);
        CaseFile read = CaseFile.read(path);
        trial.startCase();
        read.given()
                .values()
                .forEach((key, value) -> trial.draft.set(
                        key, value, read.places().getOrDefault(key, trial.place()), path.resolveSibling("")));
    }

    @Usage(order = 13, form = "And KEY = VALUE", does = "Sets one key. The case must be solved after it.")
    @Given("^(?!(?:the|it|only) )(?!.* at )(\\p{L}[\\w -]*?) ?= ?(.+)$")
    public void set(String key, String value) {
        trial.draft.set(key, Quantity.parse(value).text(), trial.place(), trial.scenario.folder());
    }

    @Usage(
            order = 14,
            form = "And KEY comes from the result \"NAME\"",
            does = "Gives a function-valued key the curve of a kept result.")
    @Given("^(\\S+) comes from the result \"([^\"]*)\"$")
    public void borrow(String name, String result) {
        Look kept = trial.kept(result);
        trial.bench.flows().checkKeys(trial.draft.given().with(name, "0"));
        Key<?> key = Objects.requireNonNull(
                trial.bench.flows().keys(trial.draft.flow()).get(Case.keyName(name)));
        if (trial.pass.purpose() == Pass.Purpose.CHECK) {
            kept.result().cases().forEach(given -> trial.pass.need(trial.scenario, trial.bench.job(given)));
            trial.draft.block(name, trial.place(), new BadInputException("nothing has been solved yet"));
            return;
        }
        try {
            Table table = kept.view(trial.bench).firstTable().from("the result \"" + result + "\"");
            if (!(key.parse("result", any -> Optional.of(table)) instanceof Curve curve)) {
                throw new BadInputException(name + " does not take a curve");
            }
            set(name, curve.toString());
        } catch (BadInputException | NoSolutionException | DeclinedException | AwaitingDataException e) {
            trial.draft.block(name, trial.place(), e);
        }
    }
}
