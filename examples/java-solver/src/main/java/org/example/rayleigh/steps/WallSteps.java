package org.example.rayleigh.steps;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import org.jspecify.annotations.NullMarked;
import org.shearproof.steps.CurrentScenario;
import org.shearproof.table.Numbers;

/** This project's own steps. {@code --glue org.example.rayleigh.steps} adds them to Shearproof's. */
@NullMarked
public final class WallSteps {
    private final CurrentScenario scenario;

    public WallSteps(CurrentScenario scenario) {
        this.scenario = scenario;
    }

    /** The number is taken as a word: Cucumber's own {double} reads 1.5 as 15 in a German feature. */
    @Given("the wall has been moving for {word} minutes")
    public void movingFor(String minutes) {
        scenario.set("time", Numbers.exact(60 * Numbers.parse(minutes)));
    }

    @Then("the speed never rises away from the wall")
    public void neverRises() {
        scenario.claim("u never rises", solution -> {
            double[] u = solution.table("profile").finiteValues("u");
            if (u.length < 2) {
                throw new AssertionError("the profile has " + u.length + " rows");
            }
            for (int row = 1; row < u.length; row++) {
                if (u[row] > u[row - 1]) {
                    throw new AssertionError("u rises in row " + (row + 1));
                }
            }
        });
    }
}
