package org.shearproof.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Compares a long CSV file with a reference, as a whole process, beside NumPy. */
final class Tables {
    private static final Path FOLDER = Path.of("benchmarks/target/tables");
    private static final int ROWS = 1_000_000;
    private static final int RUNS = 5;

    private Tables() {}

    static List<Row> rows() {
        String reference = write("reference.csv", 1_000);
        String million = write("million.csv", ROWS);
        double ours = compare(million, reference);
        double tenfold = compare(write("ten-million.csv", 10 * ROWS), reference);
        double numpy = least(
                System.getenv().getOrDefault("PYTHON", "python3"),
                "benchmarks/peers/compare_tables.py",
                million,
                reference);
        return List.of(
                Row.faster("compare, a million rows of CSV: against NumPy's loadtxt and interp", ours, numpy, 1),
                new Row(
                        "Ten times the rows: compare",
                        Timing.words(ours) + " to " + Timing.words(tenfold),
                        Row.times(tenfold / ours),
                        "12×",
                        tenfold / ours <= 12));
    }

    private static double compare(String result, String reference) {
        return least("./shearproof", "compare", result, reference, "--x", "x", "--y", "u", "--within", "1%");
    }

    private static double least(String... command) {
        return IntStream.range(0, RUNS)
                .mapToDouble(run -> Program.run(command).seconds())
                .min()
                .orElseThrow();
    }

    /** A smooth curve from x = 0 to 1, with every digit that a double has. */
    private static String write(String name, int rows) {
        Path file = FOLDER.resolve(name);
        try {
            Files.createDirectories(FOLDER);
            try (Writer out = Files.newBufferedWriter(file)) {
                out.write("x,u,v\n");
                for (int row = 0; row < rows; row++) {
                    double x = row / (rows - 1.0);
                    out.write(x + "," + (2 + Math.sin(6 * x)) + "," + Math.cos(6 * x) + "\n");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toString();
    }
}
