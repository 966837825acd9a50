package org.shearproof.steps;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.Objects;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.shearproof.flow.Solution;
import org.shearproof.scenario.ClaimBuilder;
import org.shearproof.scenario.Plan;
import org.shearproof.scenario.PlanBuilder;

/**
 * The scenario that is being read. Cucumber makes one for each scenario, and hands it to every class of steps whose
 * constructor asks for it, so a user's own steps can state a case and make a claim as the built-in ones do.
 *
 * <p>Under {@code shearproof validate} every scenario is read before anything is solved, so a step cannot look at a
 * result. It hands a check to {@link #claim} instead.
 */
@API(status = STABLE)
public final class CurrentScenario {
    private @Nullable PlanBuilder plan;
    private Consumer<Plan> afterClaim = soFar -> {};
    private boolean used;
    private boolean usedByStep;

    /** Starts a new case, as {@code Given a FLOW flow} does. */
    public void startCase(String flow) {
        plan().cases().start(flow);
    }

    /** Sets a key, as {@code And KEY = VALUE} does. */
    public void set(String key, String value) {
        plan().cases().set(key, value);
    }

    /** Asks for the result of the case, as {@code When it is solved} does. */
    public void solve() {
        plan().results().solve(null);
    }

    /**
     * Makes a claim on the current result, which holds unless the check throws.
     *
     * @param name its part of the claim's id; leave the allowance out, so that editing it keeps the trend
     */
    public void claim(String name, Consumer<Solution> check) {
        claim(claims -> claims.check(name, check));
    }

    /** Gives the scenario its plan, and says what follows each claim. A runner calls this before the first step. */
    @API(status = INTERNAL)
    public void begin(PlanBuilder builder, Consumer<Plan> listener) {
        plan = builder;
        afterClaim = listener;
    }

    void claim(Consumer<ClaimBuilder> sentence) {
        sentence.accept(plan().claims());
        afterClaim.accept(plan().soFar());
    }

    /** The plan, for a step that adds to it. */
    PlanBuilder plan() {
        used = true;
        usedByStep = true;
        return builder();
    }

    boolean hasBegun() {
        return plan != null;
    }

    /** Whether any step has added to the plan. */
    boolean isUsed() {
        return used;
    }

    void beginStep() {
        usedByStep = false;
        builder().nextStep();
    }

    void stepPassed() {
        builder().passed(usedByStep);
    }

    PlanBuilder builder() {
        return Objects.requireNonNull(plan, "a scenario's plan can be used only from its steps");
    }
}
