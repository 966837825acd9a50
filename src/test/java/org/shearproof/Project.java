package org.shearproof;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.shearproof.evidence.RunRecord;
import org.shearproof.report.ResultsJson;

/** A user's folder of features and data, for end-to-end tests. Its numbers are made up. */
public record Project(Path root) {
    public Path write(String name, String text) {
        Path file = root.resolve(name);
        try {
            Files.createDirectories(file.getParent());
            // Overwriting makes some file systems flush, which would be most of a test's time.
            Files.deleteIfExists(file);
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String read(String name) {
        try {
            return Files.readString(root.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a feature of one scenario. Its first step is on line 3. */
    public Project scenario(String... steps) {
        write("a.feature", "Feature: A\nScenario: One\n" + String.join("\n", steps) + "\n");
        return this;
    }

    public Console validate(Object... more) {
        return command(
                "validate",
                Stream.concat(Stream.of("--out", out()), Arrays.stream(more)).toArray());
    }

    public Console command(String name, Object... more) {
        write("data/.keep", "");
        return Console.run(Stream.concat(
                        Stream.of(name, root.resolve("a.feature"), "--data", root.resolve("data")), Arrays.stream(more))
                .toArray());
    }

    public Path out() {
        return root.resolve("out");
    }

    public RunRecord results() {
        return ResultsJson.read(out());
    }

    /** Writes a data set of this kind. */
    public Path data(String name, String kind, String rows) {
        return write(
                "data/" + name + ".csv",
                "# source: made up for a test\n# kind: " + kind + "\n# via: none\n# conditions: none\n# units: x m\n"
                        + rows);
    }
}
