package org.shearproof.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockThomasTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 30})
    void itRecoversAKnownSolutionWhateverTheScaleOfEachEquation(int blocks) {
        Random random = new Random(blocks);
        int size = BlockThomas.SIZE;
        double[] known = random.doubles((long) blocks * size).toArray();
        BlockThomas system = new BlockThomas(blocks);
        for (int i = 0; i < known.length; i++) {
            int block = i / size;
            double[] row = system.equation(block, i % size);
            double scale = Math.pow(10, random.nextInt(41) - 20);
            for (int j = Math.max(0, block - 1) * size; j < Math.min(blocks, block + 2) * size; j++) {
                double coefficient = scale * (i == j ? 15 : random.nextDouble());
                row[BlockThomas.at(j / size - block, j % size)] = coefficient;
                row[BlockThomas.right()] += coefficient * known[j];
            }
        }
        system.solve();
        double[] found = new double[known.length];
        Arrays.setAll(found, i -> system.equation(i / size, i % size)[BlockThomas.right()]);
        assertThat(found).containsExactly(known, within(1e-13));
    }
}
