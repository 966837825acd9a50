package org.shearproof.run;

import io.cucumber.core.backend.ObjectFactory;
import io.cucumber.core.eventbus.EventBus;
import io.cucumber.core.exception.CucumberException;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import io.cucumber.core.runner.Runner;
import io.cucumber.core.runtime.BackendServiceLoader;
import io.cucumber.core.runtime.TimeServiceEventBus;
import io.cucumber.picocontainer.PicoFactory;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestCaseStarted;
import io.cucumber.plugin.event.TestStepFinished;
import java.net.URI;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shearproof.feature.FeatureFile;
import org.shearproof.scenario.InputFiles;
import org.shearproof.scenario.Plan;
import org.shearproof.scenario.PlanBuilder;
import org.shearproof.steps.CurrentScenario;
import org.shearproof.steps.Vocabulary;
import org.shearproof.table.BadInputException;

/** Takes each scenario of a suite through Cucumber once, and keeps its plan. */
final class CucumberRun {
    private final ObjectFactory objects = new PicoFactory();
    private @Nullable PlanBuilder current;
    private boolean stopped;

    private CucumberRun() {}

    /** With the built-in steps, and a user's own in these packages. */
    static List<Plan> plans(Suite suite, InputFiles files, List<String> glue) {
        try {
            return new CucumberRun().read(suite, files, glue);
        } catch (CucumberException | io.cucumber.core.backend.CucumberBackendException e) {
            throw new BadInputException("--glue: " + e.getMessage(), e);
        }
    }

    private List<Plan> read(Suite suite, InputFiles files, List<String> glue) {
        ClassLoader loader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), CucumberRun.class.getClassLoader());
        // Built here alone, so that no property or environment variable can filter or publish a run.
        RuntimeOptionsBuilder options = new RuntimeOptionsBuilder();
        Stream.concat(Stream.of(CurrentScenario.class.getPackageName()), glue.stream())
                .distinct()
                .forEach(name -> options.addGlue(location(name, loader)));
        EventBus bus = new TimeServiceEventBus(Clock.systemUTC(), UUID::randomUUID);
        bus.registerHandlerFor(
                TestCaseStarted.class,
                event -> objects.getInstance(CurrentScenario.class).begin(builder(), plan -> {}));
        bus.registerHandlerFor(TestStepFinished.class, this::finished);
        Runner runner =
                new Runner(bus, new BackendServiceLoader(() -> loader, () -> objects).get(), objects, options.build());
        List<Plan> plans = new ArrayList<>();
        runner.runBeforeAllHooks();
        for (FeatureFile.Entry entry : suite.entries()) {
            current = new PlanBuilder(entry.scenario(), files);
            stopped = false;
            if (!entry.scenario().steps().isEmpty()) {
                runner.runPickle(entry.pickle());
            }
            plans.add(builder().build());
        }
        runner.runAfterAllHooks();
        return plans;
    }

    private static URI location(String packageName, ClassLoader loader) {
        String folder = packageName.replace('.', '/');
        if (!packageName.matches("[\\p{L}_][\\p{L}\\d_.]*") || loader.getResource(folder) == null) {
            throw new BadInputException(
                    "--glue: there is no package \"" + packageName + "\" on the class path. Add its"
                            + " classes with CLASSPATH=DIR for the launcher, or start: java -cp shearproof.jar:DIR org.shearproof.cli.Main");
        }
        return URI.create("classpath:/" + folder);
    }

    /** Cucumber skips all that follows a step which did not pass. */
    private void finished(TestStepFinished event) {
        Status status = event.getResult().getStatus();
        Throwable error = event.getResult().getError();
        if (status == Status.PASSED || stopped) {
            return;
        }
        stopped = true;
        if (status == Status.UNDEFINED) {
            builder().refuse(Vocabulary.undefined(builder().step().text()));
        } else if (status == Status.AMBIGUOUS) {
            builder()
                    .refuse(new BadInputException(
                            "this step can be read in two ways. Put the quantity in quotes, or rename it."));
        } else if (error == null || status != Status.FAILED || !(event.getTestStep() instanceof PickleStepTestStep)) {
            builder()
                    .refuse(new BadInputException(
                            "a step or hook of yours is " + status.name().toLowerCase(Locale.ROOT) + ": " + error));
        } else if (error instanceof CucumberException
                && !builder().step().kind().isUsers()) {
            builder()
                    .refuse(new BadInputException(
                            "only \"a FLOW flow with:\" takes a table below it, and that step needs one", error));
        } else {
            builder().failed(error);
        }
    }

    private PlanBuilder builder() {
        return Objects.requireNonNull(current);
    }
}
