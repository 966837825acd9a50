package org.shearproof.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearproof.Project;
import org.shearproof.evidence.Claim;
import org.shearproof.flow.Case;
import org.shearproof.flow.Flows;
import org.shearproof.flow.Job;
import org.shearproof.flow.Solution;
import org.shearproof.reference.Catalogue;
import org.shearproof.steps.CaseSteps;
import org.shearproof.steps.ChoiceSteps;
import org.shearproof.steps.ClaimSteps;
import org.shearproof.steps.CurrentScenario;
import org.shearproof.steps.ResultSteps;
import org.shearproof.steps.Vocabulary;
import org.shearproof.table.Table;

/**
 * Reads and judges scenarios with no Cucumber and no report, in a few milliseconds each. In a file's text a bar ends a
 * line. Steps are given without their keywords, and divided by semicolons.
 */
final class Scenarios {
    static final String READ = "the result is read from \"r.csv\"; ";

    private static final Flows FLOWS = Flows.installed();
    private static final Map<Pattern, Method> STEPS = Stream.of(
                    CaseSteps.class, ResultSteps.class, ChoiceSteps.class, ClaimSteps.class)
            .flatMap(glue -> Arrays.stream(glue.getMethods()))
            .filter(method -> !pattern(method).isEmpty())
            .collect(Collectors.toMap(method -> Pattern.compile(pattern(method)), method -> method));

    final Project project;
    private Optional<Workbench.Outside> outside = Optional.empty();
    private Case settings = Case.of();

    Scenarios(Path root) {
        project = new Project(root);
        project.write("reference-data/.keep", "");
    }

    Scenarios file(String name, String text) {
        project.write(name, text.replace('|', '\n') + "\n");
        return this;
    }

    /** Writes {@code r.csv}, and {@code d.csv} if there is a second text after an ampersand. */
    Scenarios files(String texts) {
        String[] parts = texts.split(" & ");
        return (parts.length > 1 ? file("d.csv", parts[1]) : this).file("r.csv", parts[0]);
    }

    Scenarios solver(Function<Case, Solution> solver) {
        outside = Optional.of(new Workbench.Outside(
                (given, tables) -> new Job(given, Map.of(), progress -> solver.apply(given), List.of()), "my solver"));
        return this;
    }

    Scenarios set(String... assignments) {
        settings = Case.of(assignments);
        return this;
    }

    /** A solution of these tables, each written {@code name: x,u|0,1}. */
    static Solution tables(String... texts) {
        Solution.Builder solution = Solution.builder();
        for (String text : texts) {
            String[] lines = text.substring(text.indexOf(' ') + 1).split("\\|");
            Table.Rows rows = Table.rows(lines[0].split(","));
            Arrays.stream(lines)
                    .skip(1)
                    .forEach(line -> rows.add(Arrays.stream(line.split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray()));
            solution.table(text.substring(0, text.indexOf(':')), rows.build());
        }
        return solution.build();
    }

    Workbench bench() {
        return new Workbench(catalogue(), FLOWS, outside, new KeyOverrides(settings, job -> Case.of()));
    }

    /** A step may end with its table, as in {@code a toy flow with: slope=3, error=1}. Those in capitals are a user's own. */
    PlanBuilder builder(String steps, int background) {
        List<WrittenScenario.Step> written = new ArrayList<>();
        for (String step : steps.split("; ")) {
            String text = step.replaceFirst("(?<=flow with:).*", "");
            int line = 10 * (written.size() + 1);
            WrittenScenario.StepKind kind = text.startsWith("CHECK")
                    ? WrittenScenario.StepKind.USERS_CLAIM
                    : text.startsWith("DO")
                            ? WrittenScenario.StepKind.USERS_SETTING
                            : Vocabulary.isClaim(text)
                                    ? WrittenScenario.StepKind.CLAIM
                                    : WrittenScenario.StepKind.SETTING;
            List<String> rows = text.equals(step)
                    ? List.of()
                    : List.of(step.substring(text.length() + 1).split(", "));
            written.add(new WrittenScenario.Step(
                    kind,
                    "* ",
                    text,
                    line,
                    rows,
                    IntStream.rangeClosed(1, rows.size())
                            .mapToObj(row -> line + row)
                            .toList()));
        }
        int own = 10 * background + 9;
        return new PlanBuilder(
                new WrittenScenario(
                                0,
                                project.root().resolve("a.feature"),
                                own,
                                own,
                                "F",
                                "R",
                                "S",
                                "why",
                                List.of("@tag"),
                                written)
                        .at(3),
                new InputFiles(catalogue()));
    }

    /** The first so many steps are a background's. */
    Plan plan(String steps, int background) {
        PlanBuilder builder = builder(steps, background);
        for (int step = 0;
                step < steps.split("; ").length && builder.soFar().fault().isEmpty();
                step++) {
            builder.nextStep();
            run(builder);
        }
        return builder.build();
    }

    /** Runs the built-in step that a builder stands at. */
    static void run(PlanBuilder builder) {
        CurrentScenario current = new CurrentScenario();
        current.begin(builder, plan -> {});
        WrittenScenario.Step step = builder.step();
        List<Pattern> found = STEPS.keySet().stream()
                .filter(pattern -> pattern.matcher(step.text()).matches())
                .toList();
        assertThat(found).as(step.text()).hasSize(1);
        Method method = STEPS.get(found.get(0));
        MatchResult match =
                found.get(0).matcher(step.text()).results().findFirst().orElseThrow();
        Object[] arguments = IntStream.range(0, method.getParameterCount())
                .mapToObj(i -> i < match.groupCount()
                        ? match.group(i + 1)
                        : DataTable.create(step.rows().stream()
                                .map(row -> List.of(row.split("=", -1)))
                                .toList()))
                .toArray();
        try {
            method.invoke(
                    method.getDeclaringClass()
                            .getConstructor(CurrentScenario.class)
                            .newInstance(current),
                    arguments);
            builder.passed(true);
        } catch (InvocationTargetException e) {
            builder.failed(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    List<Claim> claims(String steps) {
        return claims(plan(steps, 0));
    }

    List<Claim> claims(Plan plan) {
        Workbench bench = bench();
        CheckedPlan checked = new CheckedPlan(plan, bench, true);
        return checked.fault().isPresent()
                ? checked.unjudged()
                : new Judge(bench, true, fields -> List.of(new Claim.Picture("picture", ""))).claims(plan);
    }

    Claim last(String steps) {
        List<Claim> claims = claims(steps);
        return claims.get(claims.size() - 1);
    }

    /**
     * Checks the last claim against {@code held}, {@code warned}, {@code failed}, {@code unchecked} or {@code refused},
     * and the words, divided by ampersands, that must be in what is said of it.
     */
    Claim expect(String steps, String verdict, String words) {
        Claim claim = last(steps);
        String said = String.join(
                "\n",
                claim.outcome().message(),
                String.valueOf(claim.compared()) + ";",
                claim.error(),
                String.join("\n", claim.warnings()),
                String.join("\n", claim.outcome().notes()));
        String found = claim.isRefusal()
                ? "refused"
                : switch (claim.verdict()) {
                    case HELD -> claim.warnings().isEmpty() ? "held" : "warned";
                    case FAILED -> "failed";
                    case NOT_CHECKED -> "unchecked";
                };
        assertThat(found).as(said).isEqualTo(verdict);
        Stream.ofNullable(words)
                .flatMap(all -> Arrays.stream(all.split(" & ")))
                .forEach(word -> assertThat(said).contains(word));
        return claim;
    }

    /** Records the baselines of a scenario. */
    List<BaselineResults.Wanted> record(String steps) {
        BaselineResults results = new BaselineResults(bench());
        assertThat(results.gather(plan(steps, 0))).isNotEmpty().allSatisfy(Claim::requireNotFailed);
        results.wanted().forEach(wanted -> wanted.baseline().write(wanted.file()));
        return results.wanted();
    }

    private Catalogue catalogue() {
        return new Catalogue(Optional.empty());
    }

    private static String pattern(Method method) {
        return method.isAnnotationPresent(Given.class)
                ? method.getAnnotation(Given.class).value()
                : method.isAnnotationPresent(When.class)
                        ? method.getAnnotation(When.class).value()
                        : method.isAnnotationPresent(Then.class)
                                ? method.getAnnotation(Then.class).value()
                                : "";
    }
}
