package org.shearproof.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.shearproof.scenario.WrittenScenario;

/**
 * One scenario, or one example of an outline, as it is written.
 *
 * @param position its place in the suite, from 0
 * @param firstOwnLine the line of its title, below any background
 * @param name unique within the suite's features of this name
 * @param reason its description
 * @deprecated It serves only {@link Trial}.
 */
@Deprecated
@API(status = INTERNAL)
public record Scenario(
        int position,
        Path file,
        int line,
        int firstOwnLine,
        String feature,
        String name,
        String reason,
        List<String> tags,
        List<Step> steps) {

    /**
     * One step.
     *
     * @param rows the rows of its table, each on one line
     * @param rowLines the line of each of those rows
     */
    @API(status = INTERNAL)
    public record Step(String keyword, String text, int line, List<String> rows, List<Integer> rowLines) {
        @Override
        public String toString() {
            return keyword + text + rows.stream().map(row -> "\n  " + row).collect(Collectors.joining());
        }
    }

    public String id() {
        return feature + " / " + name;
    }

    WrittenScenario written() {
        return new WrittenScenario(
                position,
                file,
                line,
                firstOwnLine,
                feature,
                "",
                name,
                reason,
                tags,
                steps.stream()
                        .map(step -> new WrittenScenario.Step(
                                Vocabulary.isClaim(step.text())
                                        ? WrittenScenario.StepKind.CLAIM
                                        : WrittenScenario.StepKind.SETTING,
                                step.keyword(),
                                step.text(),
                                step.line(),
                                step.rows(),
                                step.rowLines()))
                        .toList());
    }
}
