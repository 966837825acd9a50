package org.shearproof.run;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shearproof.Project;

class StrengthTest {
    @Test
    void constantsAreMovedByModelAndUnseenOnesOnlyWhenNamed(@TempDir Path root) {
        Project project = new Project(root)
                .scenario(
                        "Given a channel flow",
                        "And re-tau = 395",
                        "And model = spalart-allmaras",
                        "When it is solved",
                        "Then u_bulk is 17.650 within 0.05%");
        project.command("strength")
                .gave(
                        1,
                        "| kappa (spalart-allmaras) | channel | -5% | 1 | 1 |",
                        "Not tried",
                        "r-limit (spalart-allmaras): f_w");
        project.command("strength", "--constant", "r-limit")
                .gave(1, "| r-limit (spalart-allmaras) | channel | +5% | 0 | 0 | NOTHING |");
    }
}
