package org.shearproof.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.After;
import io.cucumber.java.AfterStep;
import io.cucumber.java.Before;
import io.cucumber.java.BeforeStep;
import io.cucumber.java.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.opentest4j.TestAbortedException;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.Claim.Verdict;
import org.shearproof.feature.FeatureFile;
import org.shearproof.reference.Catalogue;
import org.shearproof.scenario.InputFiles;
import org.shearproof.scenario.Judge;
import org.shearproof.scenario.Plan;
import org.shearproof.scenario.PlanBuilder;
import org.shearproof.scenario.Workbench;
import org.shearproof.scenario.WrittenScenario;
import org.shearproof.table.BadInputException;

/**
 * Keeps a scenario's plan in step with Cucumber. Under Cucumber's own runners, where nobody else has begun a plan, it
 * begins one whose claims are judged at once.
 */
@API(status = INTERNAL)
public final class ScenarioHooks {
    private final CurrentScenario current;
    private final List<String> unchecked = new ArrayList<>();
    private boolean judgesAtOnce;

    public ScenarioHooks(CurrentScenario current) {
        this.current = current;
    }

    @Before(order = 0)
    public void begin(io.cucumber.java.Scenario running) {
        judgesAtOnce = !current.hasBegun();
        if (judgesAtOnce) {
            Catalogue catalogue = new Catalogue(Optional.empty());
            Judge judge = new Judge(Workbench.of(catalogue, Optional.empty()));
            WrittenScenario written = FeatureFile.scenarioAt(running.getUri(), running.getLine(), Vocabulary.KNOWN);
            current.begin(
                    new PlanBuilder(written, new InputFiles(catalogue)), plan -> tell(judge.newest(plan), running));
        }
    }

    @BeforeStep(order = 0)
    public void beginStep() {
        current.beginStep();
    }

    @AfterStep(order = 0)
    public void endStep(io.cucumber.java.Scenario running) {
        if (running.getStatus() == Status.PASSED) {
            current.stepPassed();
        }
    }

    /** A claim that was not checked skips its scenario only now, so that it cannot hide a later one that is false. */
    @After(order = 0)
    public void end(io.cucumber.java.Scenario running) {
        if (!judgesAtOnce || running.getStatus() != Status.PASSED) {
            return;
        }
        Plan plan = current.builder().build();
        // A project may have scenarios that have nothing to do with these steps.
        if (plan.fault().isPresent()
                && (current.isUsed() || plan.scenario().steps().isEmpty())) {
            throw new BadInputException(plan.fault().get());
        }
        if (!unchecked.isEmpty()) {
            throw new TestAbortedException(String.join("\n", unchecked));
        }
    }

    private void tell(Claim claim, io.cucumber.java.Scenario running) {
        if (claim.compared() != null) {
            running.log("compared: " + claim.compared());
        }
        claim.warnings().forEach(warning -> running.log("warning: " + warning));
        claim.requireNotFailed();
        if (claim.verdict() == Verdict.NOT_CHECKED) {
            String reason = claim.place() + ": not checked: " + claim.outcome().message();
            unchecked.add(reason);
            running.log(reason);
        }
    }
}
