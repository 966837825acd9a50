package org.shearproof.run;

import io.cucumber.core.feature.FeatureWithLines;
import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import io.cucumber.core.runtime.Runtime;
import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestCaseStarted;
import io.cucumber.plugin.event.TestStepFinished;
import io.cucumber.plugin.event.TestStepStarted;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.shearproof.steps.Pass;
import org.shearproof.steps.Scenario;
import org.shearproof.steps.Trial;
import org.shearproof.table.BadInputException;

/** Takes a suite through Cucumber once. As its plugin, it opens and closes each scenario's {@link Trial}. */
final class CucumberRun implements ConcurrentEventListener {
    private final Map<String, Scenario> scenarios = new HashMap<>();
    private final Pass pass;

    private CucumberRun(Pass pass) {
        this.pass = pass;
    }

    /** Runs every scenario, and returns the pass with what it gathered. */
    static Pass run(Suite suite, Pass pass, int threads) {
        CucumberRun plugin = new CucumberRun(pass);
        Map<URI, List<Integer>> lines = new LinkedHashMap<>();
        for (Suite.Entry entry : suite.entries()) {
            URI uri = entry.feature().getUri();
            lines.computeIfAbsent(uri, u -> new ArrayList<>())
                    .add(entry.scenario().line());
            plugin.scenarios.put(uri + ":" + entry.scenario().line(), entry.scenario());
        }
        // Built here alone, so that no property or environment variable can filter or publish a run.
        RuntimeOptionsBuilder options = new RuntimeOptionsBuilder()
                .addGlue(URI.create("classpath:/" + Trial.class.getPackageName().replace('.', '/')))
                .setThreads(threads)
                .setNoSummary();
        lines.forEach((uri, chosen) -> options.addFeature(FeatureWithLines.create(uri, chosen)));
        List<Feature> features =
                suite.entries().stream().map(Suite.Entry::feature).distinct().toList();
        Runtime.builder()
                .withRuntimeOptions(options.build())
                .withClassLoader(Trial.class::getClassLoader)
                .withFeatureSupplier(() -> features)
                .withAdditionalPlugins(plugin)
                .build()
                .run();
        long seen = pass.claims().stream()
                .map(claim -> claim.context().position())
                .distinct()
                .count();
        if (seen != suite.entries().size()) {
            throw new IllegalStateException(
                    "Cucumber ran " + seen + " of " + suite.entries().size() + " scenarios");
        }
        return pass;
    }

    @Override
    public void setEventPublisher(EventPublisher events) {
        events.registerHandlerFor(
                TestCaseStarted.class,
                event -> Trial.begin(
                        Objects.requireNonNull(scenarios.get(event.getTestCase().getUri() + ":"
                                + event.getTestCase().getLocation().getLine())),
                        pass));
        events.registerHandlerFor(
                TestStepStarted.class, event -> Trial.current().nextStep());
        events.registerHandlerFor(TestStepFinished.class, CucumberRun::finished);
        events.registerHandlerFor(
                TestCaseFinished.class, event -> Trial.current().end());
    }

    private static void finished(TestStepFinished event) {
        Status status = event.getResult().getStatus();
        Throwable error = event.getResult().getError();
        if (status == Status.UNDEFINED) {
            Trial.current().refuseUndefined();
        } else if (error != null) {
            Trial.current()
                    .refuse(
                            error instanceof io.cucumber.core.exception.CucumberException || status == Status.AMBIGUOUS
                                    ? new BadInputException(
                                            status == Status.AMBIGUOUS
                                                    ? "this step can be read in two ways. Put the quantity in quotes, or rename it."
                                                    : "only \"a FLOW flow with:\" takes a table below it, and that step needs one",
                                            error)
                                    : error);
        }
    }
}
