package org.shearproof.benchmarks;

import java.util.List;
import java.util.stream.IntStream;

/** Reading a large field and sampling a line, as whole processes, against VTK's own reader and probe. */
final class Fields {
    private static final String PYTHON = System.getenv().getOrDefault("PYTHON", "python3");
    private static final String PEER = "benchmarks/peers/vtk_probe.py";
    private static final String LINE = "0.01,0.02,0.03:0.99,0.9,0.8";
    private static final String SAMPLES = "1000";

    private Fields() {}

    static List<Row> rows() {
        String million = cube(100);
        double ours = sample(million, "512m");
        double theirs = least(PYTHON, PEER, "probe", million, LINE, SAMPLES);
        double larger = sample(cube(216), "2g");
        return List.of(
                Row.faster("Read a million cells and sample a line, in a 512 MB heap: against VTK", ours, theirs, 1),
                new Row(
                        "Ten times the cells: reading and sampling",
                        Timing.words(ours) + " to " + Timing.words(larger),
                        Row.times(larger / ours) + " time",
                        "12×",
                        larger / ours <= 12));
    }

    private static String cube(int cellsASide) {
        String file = "benchmarks/target/cube-" + cellsASide + ".vtu";
        Program.run(PYTHON, PEER, "write", file, String.valueOf(cellsASide));
        return file;
    }

    private static double sample(String file, String heap) {
        return least(
                "env",
                "SHEARPROOF_OPTS=-Xmx" + heap,
                "./shearproof",
                "data",
                "show",
                file,
                "--line",
                LINE,
                "--samples",
                SAMPLES);
    }

    private static double least(String... command) {
        return IntStream.range(0, 5)
                .mapToDouble(run -> Program.run(command).seconds())
                .min()
                .orElseThrow();
    }
}
