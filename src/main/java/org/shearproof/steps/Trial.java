package org.shearproof.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Objects;
import org.apiguardian.api.API;
import org.shearproof.scenario.PlanBuilder;

/**
 * One scenario, for a program that calls the classes of steps itself. Those made with no argument find it on their
 * thread.
 *
 * @deprecated Use {@code Validation}, or one of Cucumber's own runners.
 */
@Deprecated
@API(status = INTERNAL)
public final class Trial {
    private static final ThreadLocal<Trial> CURRENT = new ThreadLocal<>();

    private final CurrentScenario scenario = new CurrentScenario();
    private final Pass pass;

    private Trial(Scenario written, Pass pass) {
        this.pass = pass;
        scenario.begin(new PlanBuilder(written.written(), pass.bench().files()), plan -> {});
    }

    public static void begin(Scenario scenario, Pass pass) {
        CURRENT.set(new Trial(scenario, pass));
    }

    public static Trial current() {
        return Objects.requireNonNull(
                CURRENT.get(), "under Cucumber, these steps need PicoContainer as the object factory");
    }

    public void nextStep() {
        scenario.beginStep();
    }

    /** Records that the current step is wrong. */
    public void refuse(Throwable error) {
        scenario.builder().refuse(error);
    }

    public void refuseUndefined() {
        refuse(Vocabulary.undefined(scenario.builder().step().text()));
    }

    /** Ends the scenario, and hands it to the pass. */
    public void end() {
        CURRENT.remove();
        pass.take(scenario.builder().build());
    }

    CurrentScenario scenario() {
        return scenario;
    }
}
