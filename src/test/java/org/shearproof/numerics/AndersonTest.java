package org.shearproof.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AndersonTest {
    /** The residual of a linear map whose plain iteration diverges, and whose fixed point is (1, 2, 3). */
    private static double[] residual(double[] x) {
        return new double[] {-3 * (x[0] - 1) + (x[1] - 2), 0.5 * (x[1] - 2), (x[0] - 1) - 0.1 * (x[2] - 3)};
    }

    @Test
    void solvesALinearProblemInAboutAsManyStepsAsItHasUnknowns() {
        Anderson anderson = new Anderson(3, 3);
        double[] x = new double[3];
        for (int i = 0; i < 5; i++) {
            anderson.advance(x, residual(x));
        }
        assertThat(x).containsExactly(new double[] {1, 2, 3}, within(1e-6));
    }

    @Test
    void takesAPlainStepAfterARestart() {
        Anderson anderson = new Anderson(3, 3);
        anderson.advance(new double[] {5, 6, 7}, new double[] {1, 0, 1});
        anderson.restart();
        double[] x = new double[3];
        anderson.advance(x, new double[] {1, 2, 4});
        assertThat(x).containsExactly(1, 2, 4);
    }

    @Test
    void takesAPlainStepWhenTheResidualRepeats() {
        Anderson anderson = new Anderson(1, 2);
        double[] x = {0};
        anderson.advance(x, new double[] {1});
        anderson.advance(x, new double[] {1});
        assertThat(x).containsExactly(2);
    }
}
