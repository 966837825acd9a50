package org.shearproof.run;

import static org.apiguardian.api.API.Status.STABLE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.apiguardian.api.API;

/** What a run's record says of the product, and of the working tree that it ran in. */
@API(status = STABLE)
public final class Product {
    private Product() {}

    public static String version() {
        return "Shearproof "
                + Objects.requireNonNullElse(Product.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    /** The commit of the working directory, with {@code -dirty} if tracked files differ; empty outside git. */
    static String commit() {
        try {
            Process git = new ProcessBuilder(
                            "git",
                            "--no-optional-locks",
                            "describe",
                            "--always",
                            "--dirty",
                            "--abbrev=40",
                            "--exclude=*")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (!git.waitFor(10, TimeUnit.SECONDS)) {
                git.destroyForcibly();
                return "";
            }
            return git.exitValue() == 0
                    ? new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip()
                    : "";
        } catch (IOException noGit) {
            return "";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "";
        }
    }
}
