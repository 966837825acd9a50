package org.shearproof.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shearproof.field.Samples.at;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.shearproof.table.BadInputException;
import org.shearproof.table.SafeFiles;

/** A damaged file gives a sound table or a plain refusal. For a long run, add {@code -Dfuzz.rounds=500}. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1);
    private static final Pattern WORD = Pattern.compile("[\\w.-]+");
    private static final List<String> AWKWARD = List.of(
            "0",
            "-1",
            "1",
            "7",
            "42",
            "255",
            "65536",
            "400000000",
            "2147483647",
            "4294967296",
            "1e308",
            "1e-320",
            "nan",
            "",
            "string",
            "bit",
            "METADATA",
            "vtkGhostType",
            "Piece",
            "appended",
            "binary",
            "&#0;",
            "%",
            "..",
            "fuzzed");

    private final List<List<byte[]>> families = new ArrayList<>();
    private Path folder;

    @BeforeProperty
    void writeSamples() throws IOException {
        folder = Files.createTempDirectory("fuzz");
        Samples.texts().forEach((name, text) -> Samples.write(folder.resolve(name), text));
        Map<String, byte[]> all = Samples.all();
        for (String family : List.of(".*\\.vtk.*", "text.*", ".*ENDIAN.*")) {
            families.add(all.keySet().stream()
                    .filter(name -> name.matches(family))
                    .map(all::get)
                    .toList());
        }
        families.add(Samples.lists().values().stream()
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList());
    }

    @AfterProperty
    void deleteSamples() {
        SafeFiles.discard(folder);
    }

    @Property(tries = 2000, seed = "20", shrinking = ShrinkingMode.OFF)
    void damageNeverCrashesAReader(@ForAll Random random) {
        for (int round = 0; round < ROUNDS; round++) {
            List<byte[]> family = families.get(random.nextInt(families.size()));
            String text = new String(family.get(random.nextInt(family.size())), StandardCharsets.ISO_8859_1);
            for (int changes = 1 + random.nextInt(2); changes > 0 && !text.isEmpty(); changes--) {
                text = mutated(text, random);
            }
            use(Samples.write(folder.resolve("fuzzed"), text.getBytes(StandardCharsets.ISO_8859_1)));
        }
    }

    private static String mutated(String text, Random random) {
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + 1 + random.nextInt(40));
        Matcher word = WORD.matcher(text);
        return switch (random.nextInt(8)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + text.substring(end);
            case 2 -> text.substring(0, end) + text.substring(at);
            case 3 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
            case 4 ->
                text.substring(0, at) + (char) (text.charAt(at) ^ (1 << random.nextInt(8))) + text.substring(at + 1);
            default ->
                word.find(at)
                        ? text.substring(0, word.start())
                                + AWKWARD.get(random.nextInt(AWKWARD.size()))
                                + text.substring(word.end())
                        : text;
        };
    }

    private void use(Path file) {
        try {
            MeshField read = MeshField.read(file);
            MeshField field = read.zones().isEmpty() ? read : read.zone("1");
            assertThat(MeshField.isField(file)).isTrue();
            assertThat(read.files()).startsWith(file);
            assertThat(field.notes()).doesNotContain("");
            assertThat(MeshField.canonical(field.table(false)).names()).startsWith("x", "y", "z");
            assertThat(field.sample(at(0, 0, 0), at(2, 1, 0), 7, false).rowCount())
                    .isEqualTo(7);
            assertThat(field.cells().names()).startsWith("x", "y", "z");
        } catch (BadInputException refused) {
            assertThat(refused.getMessage())
                    .doesNotContain("Exception", "too little memory")
                    .isNotBlank();
        }
    }
}
