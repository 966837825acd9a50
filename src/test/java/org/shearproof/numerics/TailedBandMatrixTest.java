package org.shearproof.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TailedBandMatrixTest {
    @Property(tries = 200, seed = "1")
    void solvesTheDenseSystemThatItStandsFor(
            @ForAll @IntRange(min = 1, max = 15) int size,
            @ForAll @IntRange(min = 1, max = 3) int width,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[] running = random.doubles(size).toArray();
        double[] overall = random.doubles(size).toArray();
        double[] x = random.doubles(size, -1, 1).toArray();
        double[] right = new double[size];
        TailedBandMatrix matrix = new TailedBandMatrix(size, width);
        for (int i = 0; i < size; i++) {
            matrix.setWeights(i, running[i], overall[i]);
        }
        for (int i = 0; i < size; i++) {
            int end = i - random.nextInt(width + 1);
            double[] by = random.doubles(3, -1, 1).toArray();
            matrix.addCouplings(i, end, by[0], by[1], by[2]);
            right[i] = by[1] * x[0];
            for (int k = 0; k < size; k++) {
                double entry = 0;
                if (Math.abs(k - i) <= width) {
                    entry = random.nextDouble() + (k == i ? 40 : 0);
                    matrix.add(i, k, entry);
                }
                right[i] += (entry + (k < end ? by[0] * running[k] : 0) + by[2] * overall[k]) * x[k];
            }
        }
        matrix.factor();
        matrix.solve(right);
        assertThat(right).containsExactly(x, within(1e-12));
    }
}
