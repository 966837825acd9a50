package org.shearproof.feature;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.shearproof.scenario.WrittenScenario;
import org.shearproof.table.BadInputException;
import org.shearproof.table.TextFile;

/** What a feature file says beyond the steps that Cucumber runs: descriptions, examples and the lines of table rows. */
final class Outline {
    private static final Pattern STEP_LIKE = Pattern.compile("(?i:given|when|then|and|but):? (.*)");

    private final FeatureFile file;
    private final KnownSteps known;
    private final Feature feature;
    private final Map<Integer, io.cucumber.messages.types.Scenario> scenarios = new HashMap<>();
    private final Map<Integer, Step> steps = new HashMap<>();

    Outline(FeatureFile file, KnownSteps known) {
        this.known = known;
        this.file = file;
        feature = StreamSupport.stream(file.parsed().getParseEvents().spliterator(), false)
                .flatMap(event -> ((Envelope) event).getGherkinDocument().stream())
                .flatMap(document -> document.getFeature().stream())
                .findFirst()
                .orElseThrow();
        requireProse(feature.getDescription());
        feature.getChildren().forEach(child -> {
            child.getBackground().ifPresent(this::add);
            child.getScenario().ifPresent(this::add);
            child.getRule().ifPresent(rule -> {
                requireProse(rule.getDescription());
                rule.getChildren().forEach(inner -> {
                    inner.getBackground().ifPresent(this::add);
                    inner.getScenario().ifPresent(this::add);
                });
            });
        });
        if (scenarios.isEmpty()) {
            throw bad(feature.getLocation().getLine(), "the feature has no scenario");
        }
    }

    /** The scenario, under a name that none of the ids taken so far has. */
    WrittenScenario scenario(Pickle pickle, Set<String> taken) {
        var written = Objects.requireNonNull(
                scenarios.get(pickle.getScenarioLocation().getLine()));
        String base = pickle.getName() + examples(written, pickle.getLocation().getLine());
        String name = base;
        for (int twin = 2; !taken.add(feature.getName() + " / " + name); twin++) {
            name = base + " (" + twin + ")";
        }
        String reason = (written.getDescription().isBlank() ? feature.getDescription() : written.getDescription())
                .strip()
                .replaceAll("[ \\t]*\\n[ \\t]*", "\n");
        return new WrittenScenario(
                0,
                file.path(),
                pickle.getLocation().getLine(),
                pickle.getScenarioLocation().getLine(),
                feature.getName(),
                "",
                name,
                reason,
                pickle.getTags(),
                steps(pickle));
    }

    private List<WrittenScenario.Step> steps(Pickle pickle) {
        List<WrittenScenario.Step> written = new ArrayList<>();
        boolean outcome = false;
        for (io.cucumber.core.gherkin.Step step : pickle.getSteps()) {
            // "And", "But" and "*" go on with what the step above them began.
            outcome = switch (step.getType()) {
                case THEN -> true;
                case GIVEN, WHEN -> false;
                default -> outcome;
            };
            written.add(step(step, kind(step.getText(), outcome)));
        }
        return written;
    }

    private WrittenScenario.StepKind kind(String text, boolean outcome) {
        if (known.defined().test(text)) {
            return known.claim().test(text) ? WrittenScenario.StepKind.CLAIM : WrittenScenario.StepKind.SETTING;
        }
        return outcome ? WrittenScenario.StepKind.USERS_CLAIM : WrittenScenario.StepKind.USERS_SETTING;
    }

    private WrittenScenario.Step step(io.cucumber.core.gherkin.Step step, WrittenScenario.StepKind kind) {
        List<Integer> lines = Objects.requireNonNull(steps.get(step.getLine())).getDataTable().stream()
                .flatMap(table -> table.getRows().stream())
                .map(row -> Math.toIntExact(row.getLocation().getLine()))
                .toList();
        List<String> rows = step.getArgument() instanceof io.cucumber.core.gherkin.DataTableArgument table
                ? table.cells().stream()
                        .map(row -> "| " + String.join(" | ", row) + " |")
                        .toList()
                : List.of();
        return new WrittenScenario.Step(kind, step.getKeyword(), step.getText(), step.getLine(), rows, lines);
    }

    /** The values of an example that shape its case. Those that only claims use, such as allowances, are left out. */
    private String examples(io.cucumber.messages.types.Scenario written, int line) {
        String setUp = written.getSteps().stream()
                .filter(step -> !known.claim().test(step.getText()))
                .map(step -> step.getText()
                        + step.getDataTable().stream()
                                .flatMap(table -> table.getRows().stream())
                                .map(row -> cells(row).toString())
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));
        StringJoiner values = new StringJoiner(", ", " [", "]").setEmptyValue("");
        for (Examples examples : written.getExamples()) {
            List<String> names = examples.getTableHeader().map(Outline::cells).orElse(List.of());
            for (TableRow row : examples.getTableBody()) {
                for (int c = 0; c < names.size() && row.getLocation().getLine() == line; c++) {
                    String mark = "<" + names.get(c) + ">";
                    if (setUp.contains(mark) && !written.getName().contains(mark)) {
                        values.add(cells(row).get(c));
                    }
                }
            }
        }
        return values.toString();
    }

    private static List<String> cells(TableRow row) {
        return row.getCells().stream().map(TableCell::getValue).toList();
    }

    private void add(Background background) {
        requireProse(background.getDescription());
        add(background.getSteps());
    }

    private void add(io.cucumber.messages.types.Scenario scenario) {
        requireProse(scenario.getDescription());
        scenarios.put(Math.toIntExact(scenario.getLocation().getLine()), scenario);
        add(scenario.getSteps());
        for (Examples examples : scenario.getExamples()) {
            requireProse(examples.getDescription());
            if (examples.getTableBody().isEmpty()) {
                throw bad(examples.getLocation().getLine(), "these examples have no row, so nothing would be checked");
            }
        }
    }

    private void add(List<Step> more) {
        more.forEach(step -> steps.put(Math.toIntExact(step.getLocation().getLine()), step));
    }

    /** Gherkin takes a mistyped keyword, and all that follows it, for description. */
    private void requireProse(String description) {
        description.lines().map(String::strip).forEach(line -> {
            Matcher step = STEP_LIKE.matcher(line);
            // A sentence may well run on with "and", but it does not end the description with no full stop.
            boolean runsOn = line.matches("(and|but) .*")
                    && (line.endsWith(".") || !description.strip().endsWith(line));
            if (step.matches() && !runsOn && known.defined().test(step.group(1))) {
                long number = file.parsed()
                                .getSource()
                                .lines()
                                .takeWhile(l -> !l.strip().equals(line))
                                .count()
                        + 1;
                throw bad(
                        number,
                        "this step would be read as description, and never run. Check its keyword, and the \"Scenario:\" above it.");
            }
        });
    }

    private BadInputException bad(long line, String cause) {
        return new BadInputException(TextFile.display(file.path()) + ":" + line + ": " + cause);
    }
}
