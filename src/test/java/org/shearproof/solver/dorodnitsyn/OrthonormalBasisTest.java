package org.shearproof.solver.dorodnitsyn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class OrthonormalBasisTest {
    @Test
    void theFunctionsAreOrthonormalWithFletchersWeight() {
        OrthonormalBasis basis = new OrthonormalBasis(24);
        for (int j = 0; j < basis.modes; j++) {
            for (int k = 1; k < basis.modes; k++) {
                double product = 0;
                for (int q = 0; q < basis.u.length; q++) {
                    product += basis.weights[q] * basis.trial[q][j] * basis.trial[q][k] * basis.u[q] / (1 - basis.u[q]);
                }
                assertThat(product).isCloseTo(j == 0 ? basis.moments[k - 1] : j == k ? 1 : 0, within(1e-6));
            }
        }
    }
}
