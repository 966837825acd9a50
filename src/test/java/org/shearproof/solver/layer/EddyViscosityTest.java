package org.shearproof.solver.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.shearproof.flow.Curve;

class EddyViscosityTest {
    private static final double NU = 1e-6;
    private static final TwoLayerModel MODEL = new TwoLayerModel(0.4, 26, 11.8, 0.0168, 5.5, 6, 8.5);

    /** The station x = 1 of a turbulent layer under ue = x^m. */
    private static Edge edge(double m, double wallSpeed) {
        EdgeFlow flow = new EdgeFlow(Curve.of(x -> Math.pow(x, m)), Curve.of(wallSpeed), 1e-8, 2, true);
        Edge edge = new Edge(
                new LayerProblem(flow, NU, 2, 0, 0, Transition.COMPLETE, true, MODEL, new double[0], Double.NaN));
        edge.moveTo(0);
        return edge;
    }

    private static EddyViscosity begun(Edge edge, double wallShear, double deltaStar) {
        EddyViscosity eddy = edge.eddyViscosity();
        eddy.begin(edge, wallShear, deltaStar, 0);
        return eddy;
    }

    @Property(tries = 50, seed = "1")
    void bothLawsAreThoseOfThePhysicalPlane(
            @ForAll @DoubleRange(min = -0.2, max = 1) double m,
            @ForAll @DoubleRange(min = 0.1, max = 4) double blowing) {
        double wallSpeed = (m > 0.4 ? -1e-3 : 1e-3) * blowing;
        Edge edge = edge(m, wallSpeed);
        double unit = NU * edge.reynolds();
        double friction = Math.sqrt(NU * 3 / unit);
        double growth = Math.exp(11.8 * wallSpeed / friction);
        double n = Math.sqrt(NU * m / (friction * friction * wallSpeed) * (1 - growth) + growth);
        double y = 0.3 * unit;
        double length = 0.4 * y * (1 - Math.exp(-y * friction * n / (26 * NU)));
        EddyViscosity eddy = begun(edge, 3, 2);
        assertThat(NU * eddy.inner(0.3, 0.5)).isCloseTo(length * length * 0.5 / unit, withinPercentage(1e-5));
        assertThat(NU * eddy.outer(17)).isCloseTo(0.0168 * 2 * unit / 6.5, withinPercentage(1e-10));
    }

    @Property(tries = 50, seed = "2")
    void theDerivativesAreThoseOfTheValue(
            @ForAll @DoubleRange(min = -0.2, max = 1) double m,
            @ForAll @DoubleRange(min = -4, max = 4) double blowing,
            @ForAll boolean outer) {
        Edge edge = edge(m, 1e-3 * blowing);
        double y = outer ? 12 : 0.2;
        double d = 1e-7;
        EddyViscosity eddy = begun(edge, 3, 2);
        double value = eddy.visit(y, 0.5);
        assertThat(eddy.matched()).isEqualTo(outer);
        assertThat((begun(edge, 3, 2).visit(y, 0.5 + d) - value) / d).isCloseTo(eddy.byShear(), within(1e-4));
        assertThat((begun(edge, 3, 2).visit(y + d, 0.5) - value) / d).isCloseTo(eddy.byHeight(), within(1e-4));
        assertThat((begun(edge, 3 + d, 2).visit(y, 0.5) - value) / d).isCloseTo(eddy.byWallShear(), within(1e-4));
        assertThat((begun(edge, 3, 2 + d).visit(y, 0.5) - value) / d).isCloseTo(eddy.byDeltaStar(), within(1e-4));
    }

    @Test
    void anInnerLawThatPeaksShortOfTheOuterScalesItDown() {
        EddyViscosity eddy = begun(edge(0, 0), 3, 2);
        double share = eddy.visit(1, 0.05) / eddy.outer(1);
        assertThat(share).isBetween(0.1, 0.9);
        assertThat(eddy.visit(10, 1e-9)).isCloseTo(share * eddy.outer(10), withinPercentage(1e-10));
    }

    @Test
    void strongAccelerationLeavesNoEddyViscosity() {
        assertThat(begun(edge(1, 0), 0.05, 2).visit(1, 0.05)).isZero();
    }
}
