package org.shearproof.glue;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.shearproof.steps.CurrentScenario;

/** Steps as a user would write them. */
public final class OwnSteps {
    private final CurrentScenario scenario;

    public OwnSteps(CurrentScenario scenario) {
        this.scenario = scenario;
    }

    @Given("a line of slope {word}")
    public void line(String slope) {
        scenario.startCase("toy");
        scenario.set("slope", slope);
        scenario.solve();
    }

    @Given("my solver writes {word} to {string}")
    public void write(String value, String file) throws IOException {
        Files.writeString(Path.of(file), "u\n" + value + "\n");
    }

    @Then("the line rises")
    public void rises() {
        scenario.claim(
                "rises",
                solution -> assertThat(solution.summary("end")).as("its end").isPositive());
    }

    @Then("{int} equals {int}")
    public void equal(int one, int other) {
        assertThat(one).isEqualTo(other);
    }

    @Then("it is pending")
    public void pending() {
        throw new io.cucumber.java.PendingException();
    }
}
