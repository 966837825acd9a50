package org.shearproof.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BlockTridiagonalTest {
    @Property(tries = 50, seed = "8")
    void solvesASystemWhoseBlocksNeedPivoting(@ForAll @IntRange(min = 1, max = 12) int blocks, @ForAll long seed) {

        int size = BlockTridiagonal.SIZE;
        Random random = new Random(seed);
        double[] expected = random.doubles(blocks * size).toArray();
        BlockTridiagonal system = new BlockTridiagonal(blocks);
        for (int row = 0; row < expected.length; row++) {
            int block = row / size;
            double right = 0;
            for (int column = Math.max(0, block - 1) * size; column < Math.min(blocks, block + 2) * size; column++) {
                // The diagonal is zero, and each row's large entry lies beside it.
                double value = column == row ? 0 : column == block * size + (row + 1) % size ? 20 : random.nextDouble();
                system.set(block, row % size, column / size - block, column % size, value);
                right += value * expected[column];
            }
            system.setRight(block, row % size, right);
        }
        double[] solution = new double[expected.length];
        system.solve(solution);
        assertThat(solution).containsExactly(expected, within(1e-12));
    }

    @Test
    void aSingularBlockIsAnError() {
        assertThatThrownBy(() -> new BlockTridiagonal(2).solve(new double[8]))
                .hasMessageContaining("singular at block 1");
    }
}
