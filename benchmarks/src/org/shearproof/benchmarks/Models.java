package org.shearproof.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** The wall-resolved models at their default accuracy, and what ten times the cells or steps costs. */
final class Models {
    private static final String CHANNEL = "flow=channel re-tau=1000 model=";
    private static final String PLATE =
            "flow=boundary-layer edge-velocity=1 viscosity=2e-7 length=2 stations=0.97,2 model=";

    private Models() {}

    static List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (String model : List.of("spalart-allmaras", "sst", "wilcox-2006")) {
            rows.add(timed("A channel at Re_τ = 1000: " + model, CHANNEL + model, 0.005));
            rows.add(timed("NASA's plate: " + model, PLATE + model, 0.1));
        }
        rows.add(Scaling.row("cells", "rans, in a channel", CHANNEL + "sst cells=", "200", "2000"));
        rows.add(Scaling.row("cells", "rans, on a plate", PLATE + "sst cells=", "100", "1000"));
        rows.add(Scaling.row("steps", "rans, on a plate", PLATE + "sst max-step=", "0.05", "0.005"));
        return rows;
    }

    private static Row timed(String work, String keys, double target) {
        double seconds = Timing.of(keys).seconds();
        return new Row(work, "", Timing.words(seconds), Timing.words(target), seconds <= target);
    }
}
