package org.shearproof.benchmarks;

import java.util.List;
import org.shearproof.table.Numbers;

/** One line of the table. */
record Row(String work, String measured, String figure, String target, boolean reached) {
    static final List<String> HEADING = List.of("Work", "Measured", "Figure", "Target", "Reached");

    /** How many times faster ours is than another. */
    static Row faster(String work, double ours, double other, int target) {
        return new Row(
                work,
                Timing.words(ours) + " against " + Timing.words(other),
                times(other / ours),
                target + "×",
                other / ours >= target);
    }

    static String times(double ratio) {
        return Numbers.rounded(ratio, ratio < 10 ? 2 : 3) + "×";
    }

    List<String> cells() {
        return List.of(work, measured, figure, target, reached ? "yes" : "no");
    }
}
