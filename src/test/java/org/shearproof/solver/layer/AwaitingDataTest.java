package org.shearproof.solver.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.shearproof.cli.Main;

/** The rows here are made up, to be near or far from the model's curve. They are nobody's measurements. */
class AwaitingDataTest {
    static final List<String> DATA_SETS = List.of("dhawan-1953-cf", "smith-walker-1959-cf");

    @ParameterizedTest
    @FieldSource("DATA_SETS")
    void pastingRowsTurnsTheClaimOn(String name, @TempDir Path folder) throws IOException {
        assertThat(validate(folder, name, "", 0)).contains(name + " is awaiting data");
        assertThat(validate(folder, name, "1e6,0.0035\n1e7,0.0024\n", 0)).doesNotContain(name + " is awaiting data");
        assertThat(validate(folder, name, "1e6,0.0035\n1e7,0.003\n", 1)).contains("does not match " + name);
    }

    private static String validate(Path folder, String name, String rows, int status) throws IOException {
        List<String> header = Files.readAllLines(Path.of("reference-data", name + ".csv")).stream()
                .filter(line -> line.startsWith("#"))
                .toList();
        Path data = Files.createDirectories(folder.resolve("data"));
        Files.writeString(data.resolve(name + ".csv"), String.join("\n", header) + "\nre_x,cf\n" + rows);
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text, true);
        String[] arguments = {
            "validate",
            "features/boundary-layer/flat-plate.feature",
            "--data",
            data.toString(),
            "--out",
            folder.resolve("report").toString()
        };
        assertThat(Main.run(writer, writer, arguments)).as(text.toString()).isEqualTo(status);
        return text.toString();
    }
}
