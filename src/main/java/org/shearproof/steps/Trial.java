package org.shearproof.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.Claim.Cause;
import org.shearproof.evidence.Claim.Outcome;
import org.shearproof.evidence.DataChoice;
import org.shearproof.evidence.RunRecord;
import org.shearproof.evidence.Source;
import org.shearproof.flow.BadKeyException;
import org.shearproof.flow.Case;
import org.shearproof.flow.CaseFile;
import org.shearproof.reference.DataSet;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Names;
import org.shearproof.table.TextFile;

/** One scenario as it runs. The step definitions find it on their thread. */
public final class Trial {
    private static final ThreadLocal<Trial> CURRENT = new ThreadLocal<>();

    final Scenario scenario;
    final Pass pass;
    final Bench bench;
    final Draft draft;
    final Map<String, Look> kept = new HashMap<>();
    final List<Claim> claims = new ArrayList<>();
    Look look = Look.NOTHING;
    Source credit = Source.NONE;
    String figure = "";
    boolean pictured;
    /** The method that the last {@code When} step named; empty if it named none. */
    String method = "";

    private DataChoice choice = DataChoice.WHOLE;
    private int step = -1;
    /** The line of a choice of data that nothing has used yet, or 0. */
    private int idleChoice;
    /** The line of a request for a result that nothing has used yet, or 0. */
    private int idleResult;

    private Trial(Scenario scenario, Pass pass) {
        this.scenario = scenario;
        this.pass = pass;
        bench = pass.bench();
        draft = new Draft(bench);
    }

    public static void begin(Scenario scenario, Pass pass) {
        CURRENT.set(new Trial(scenario, pass));
    }

    public static Trial current() {
        return Objects.requireNonNull(CURRENT.get(), "these steps run only under Shearproof's own runner");
    }

    public void nextStep() {
        step++;
    }

    /** Records that the current step is wrong. */
    public void refuse(Throwable error) {
        String place =
                error instanceof BadKeyException bad ? draft.placeOf(bad.key()).orElse(place()) : place();
        refuse(place, error instanceof BadInputException ? String.valueOf(error.getMessage()) : error.toString());
    }

    public void refuseUndefined() {
        String text = step().text();
        refuse(
                place(),
                "undefined step \"" + text + "\". The nearest is: " + Vocabulary.nearest(text)
                        + "\n  \"shearproof steps\" lists them all.");
    }

    /** Ends the scenario, and hands its claims to the pass. */
    public void end() {
        if (step < 0 || !Vocabulary.isClaim(step().text())) {
            refuse(
                    place(),
                    claims.isEmpty()
                            ? "the scenario makes no claim"
                            : "no claim follows this step, so it would be ignored");
        }
        if (isOwn(idleChoice)) {
            refuse(place(idleChoice), "no later step uses a data set, so this one would be ignored");
        }
        pass.collect(scenario, claims);
        CURRENT.remove();
    }

    Scenario.Step step() {
        return scenario.steps().get(step);
    }

    int line() {
        return step < 0 ? scenario.line() : step().line();
    }

    String place() {
        return place(line());
    }

    String place(int line) {
        return TextFile.display(scenario.file()) + ":" + line;
    }

    /** Whether a line is the scenario's own. A background may hold what only some scenarios use. */
    private boolean isOwn(int line) {
        return line >= scenario.firstOwnLine();
    }

    /** Begins a new case. One that was begun and never solved would be lost. */
    void startCase() {
        if (draft.isChanged()
                && (draft.flow().isEmpty()
                        || scenario.steps().subList(0, step).stream()
                                .anyMatch(earlier -> isOwn(earlier.line()) && draft.wasSetAt(place(earlier.line()))))) {
            throw new BadInputException("this step starts a new case, so the keys above it would be ignored");
        }
        if (draft.isChanged()) {
            bench.checkNames(draft.given());
        }
        draft.start();
    }

    void choose(UnaryOperator<DataChoice> change) {
        choice = change.apply(choice);
        idleChoice = line();
    }

    DataChoice useChoice() {
        idleChoice = 0;
        return choice;
    }

    /** Asks for a result of the current case. */
    void ask(Result request, @Nullable String namedMethod) {
        if (isOwn(idleResult) && (draft.isChanged() || !(request instanceof Result.Refined))) {
            throw new BadInputException(
                    "no claim uses the result of line " + idleResult + ", so it would never be solved");
        }
        idleResult = line();
        method = namedMethod == null ? "" : namedMethod;
        boolean named = namedMethod != null && !(request instanceof Result.Read);
        look = look.at(draft.submit(named ? request.map(given -> given.with(Case.METHOD, method)) : request));
    }

    /** The method that a step names, or else that of the result which the step follows directly. */
    @Nullable
    String methodOr(@Nullable String named) {
        return named != null || draft.isChanged() || method.isEmpty() ? named : method;
    }

    /** The current result, which must be of the current case. */
    Look solved() {
        if (look.result() == Look.NOTHING.result()) {
            throw new BadInputException("there is no result yet: add \"When it is solved\" above this step");
        }
        if (draft.isChanged()) {
            throw new BadInputException(
                    "the case was changed after it was solved, so the change would be ignored: solve it again");
        }
        if (look.zone().isPresent() && !(look.result() instanceof Result.Read)) {
            throw new BadInputException("only a result that is read from a file has zones");
        }
        idleResult = 0;
        return look;
    }

    Look kept(String name) {
        Look found = kept.get(name);
        if (found == null) {
            throw new BadInputException("no result was kept as \"" + name + "\"." + Names.hint(name, kept.keySet()));
        }
        return found;
    }

    DataSet data(String name) {
        return bench.catalogue().require(name, scenario.folder());
    }

    /** Where the current step stands, and what was solved for it. */
    Claim.Context context(List<Case> cases) {
        Optional<Case> first = cases.stream().findFirst();
        return new Claim.Context(
                scenario.position(),
                scenario.feature(),
                scenario.name(),
                scenario.reason(),
                TextFile.display(scenario.file()).replace('\\', '/'),
                line(),
                scenario.tags(),
                scenario.steps().subList(0, Math.max(step, 0)).stream()
                        .filter(earlier -> !Vocabulary.isClaim(earlier.text()))
                        .map(Scenario.Step::toString)
                        .toList(),
                draft.flow(),
                first.map(given -> bench.isEmbedded() ? given.find(Case.METHOD).orElse("") : "outside solver")
                        .orElse(""),
                first.map(CaseFile::text).orElse(""),
                first.map(bench::inputs).orElse(Map.of()),
                // A curve that came from another result is too long to type.
                cases.isEmpty() || cases.get(0).text().length() > 1500
                        ? List.of("shearproof validate "
                                + Case.quoted(TextFile.display(scenario.file()) + ":" + scenario.line()))
                        : cases.stream().map(bench::command).toList());
    }

    private void refuse(String place, String cause) {
        if (claims.stream().anyMatch(Claim::isRefusal)) {
            return;
        }
        claims.add(new Claim(
                scenario.id() + RunRecord.REFUSED,
                step < 0 ? scenario.name() : step().text(),
                context(List.of()),
                Source.NONE,
                null,
                null,
                "",
                List.of(),
                Outcome.of(Cause.BAD_INPUT, place + ": " + cause, List.of())));
    }
}
