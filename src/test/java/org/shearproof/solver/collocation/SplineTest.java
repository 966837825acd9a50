package org.shearproof.solver.collocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SplineTest {
    private static final double[] NODES = {0, 0.2, 0.5, 1, 2.5};

    /** Chang and Hsu's eq. 4-13: the curvature at each node, per unit of the value at each node. */
    private static final double[][] ALPHA = {
        {-101.76, 115.99, -15.86, 1.73, -0.11},
        {53.51, -81.98, 31.71, -3.46, 0.22},
        {-10.54, 29.28, -28.47, 10.38, -0.65},
        {1.62, -4.50, 8.07, -7.14, 1.95},
        {-0.81, 2.25, -4.04, 4.90, -2.31}
    };

    @Test
    void theBSplinesAreTheReportsSplines() {
        Spline spline = new Spline(NODES);
        double[] edgeAlone = curvatures(spline, spline.interpolate(eta -> 0));
        for (int j = 1; j < NODES.length; j++) {
            double node = NODES[j];
            double[] both = curvatures(spline, spline.interpolate(eta -> eta == node ? 1 : 0));
            for (int i = 0; i < NODES.length; i++) {
                assertThat(j == 4 ? edgeAlone[i] : both[i] - edgeAlone[i]).isCloseTo(ALPHA[i][j], within(0.006));
            }
        }
    }

    @Test
    void aGivenMeshKeepsItsNodesAndGrowsByItsLastElement() {
        Meshing meshing = Meshing.given(new double[] {0.2, 0.3, 0.5, 1.5}, 4);
        double[] start = meshing.fit(new double[0], 1, 2);
        assertThat(start).containsExactly(NODES, within(1e-15));
        assertThat(meshing.fit(start, 1, 4)).containsExactly(new double[] {0, 0.2, 0.5, 1, 2.5, 4, 5.5}, within(1e-15));
    }

    @Test
    void theAutomaticMeshFollowsTheWallScaleAndTheThickness() {
        Meshing meshing = Meshing.automatic(20);
        double[] laminar = meshing.fit(new double[0], 1, 2);
        assertThat(meshing.fit(laminar, 0.9, 2.1)).isSameAs(laminar);
        assertThat(meshing.fit(laminar, 0.02, 2)[1]).isLessThan(laminar[1] / 10);
        assertThat(meshing.fit(laminar, 1, 6)[20]).isGreaterThan(7);
    }

    private static double[] curvatures(Spline spline, double[] state) {
        double[] curvatures = new double[NODES.length];
        double[] cubic = new double[4];
        for (int e = 0; e < spline.elements; e++) {
            spline.cubic(state, e, cubic, 0);
            curvatures[e] = 2 * cubic[2];
            curvatures[e + 1] = 2 * cubic[2] + 6 * cubic[3] * (NODES[e + 1] - NODES[e]);
        }
        return curvatures;
    }
}
