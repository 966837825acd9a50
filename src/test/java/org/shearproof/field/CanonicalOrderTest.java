package org.shearproof.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.shearproof.table.Table;

class CanonicalOrderTest {
    private static Table canonical(List<double[]> rows) {
        Table.Rows table = Table.rows("x", "y", "z", "f", "vtkProcessId");
        rows.forEach(table::add);
        return MeshField.canonical(table.build());
    }

    @Property(tries = 50, seed = "3")
    void partitionsAndRoundOffChangeNothing(@ForAll Random random, @ForAll boolean single) {
        List<double[]> rows = new ArrayList<>();
        for (int n = 0; n < 60; n++) {
            for (int copies = 1 + random.nextInt(3); copies > 0; copies--) {
                double x = 0.1 * (n / 6);
                double noisy = single
                        ? (random.nextBoolean() || x == 0 ? (float) x : Math.nextUp((float) x))
                        : x + 1e-15 * random.nextGaussian();
                rows.add(new double[] {
                    noisy,
                    1e-8 * (n / 2 % 3),
                    1e-17 * random.nextGaussian(),
                    n * (1 + 1e-15 * random.nextGaussian()),
                    copies
                });
            }
        }
        Collections.shuffle(rows, random);
        Table table = canonical(rows);
        assertThat(table.names()).containsExactly("x", "y", "z", "f");
        assertThat(table.values("f"))
                .containsExactly(IntStream.range(0, 60).asDoubleStream().toArray(), within(1e-9));
        Collections.shuffle(rows, random);
        assertThat(canonical(rows).values("x")).containsExactly(table.values("x"));
        assertThat(MeshField.canonical(table).values("f")).containsExactly(table.values("f"));
    }

    @Test
    void closePointsWithOneValueStayApart() {
        Table table = canonical(List.of(new double[] {0, 1, 0, 7, 0}, new double[] {0, 1 - 1e-8, 0, 7, 0}));
        assertThat(table.values("y")).containsExactly(1 - 1e-8, 1);
    }

    @Test
    void aSampledLineKeepsItsOrder() {
        Table line = Table.rows("distance", "x", "y", "z")
                .add(0, 1, 0, 0)
                .add(1, 0, 0, 0)
                .build();
        assertThat(MeshField.canonical(line).values("x")).containsExactly(1, 0);
    }
}
