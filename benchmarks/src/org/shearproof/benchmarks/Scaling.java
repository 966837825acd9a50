package org.shearproof.benchmarks;

import java.util.List;

/** What ten times the points or steps costs, in each one-dimensional solver. */
final class Scaling {
    private static final String LAYER = Layers.PLATE + " length=2 stations=2 method=";
    private static final String EVEN = " step-tolerance=0.5";
    private static final String JET = "flow=plane-jet slot=1 jet-velocity=1 viscosity=3e-5 length=100 stations=100";
    private static final String INVERSE = "flow=inverse wall-shear=0.4696*(1-xi) length=0.9 stations=0.9 eta-max=9";

    private Scaling() {}

    static List<Row> rows() {
        return List.of(
                row("points", "mechul", INVERSE + " step=0.05 eta-step=", "0.05", "0.005"),
                row("steps", "mechul", INVERSE + " eta-step=0.1 step=", "0.009", "0.0009"),
                row("points", "spline-collocation", LAYER + "spline-collocation points=", "101", "1001"),
                row("steps", "spline-collocation", LAYER + "spline-collocation max-step=", "0.01", "0.001"),
                row("points", "dorodnitsyn-fe", LAYER + "dorodnitsyn-fe points=", "101", "1001"),
                row("steps", "dorodnitsyn-fe", LAYER + "dorodnitsyn-fe" + EVEN + " max-step=", "0.01", "0.001"),
                row("modes", "dorodnitsyn-spectral", LAYER + "dorodnitsyn-spectral modes=", "10", "100"),
                row("steps", "dorodnitsyn-spectral", LAYER + "dorodnitsyn-spectral max-step=", "0.01", "0.001"),
                row("points", "keller-box", LAYER + "keller-box points=", "101", "1001"),
                row("steps", "keller-box", LAYER + "keller-box" + EVEN + " max-step=", "0.01", "0.001"),
                row("elements", "galerkin, in a channel", "flow=channel re-tau=1000 elements=", "100", "1000"),
                row("elements", "galerkin, in a jet", JET + " steps=100 elements=", "48", "480"),
                row("steps", "galerkin, in a jet", JET + " elements=48 steps=", "100", "1000"),
                row(
                        "points × steps",
                        "marching",
                        "flow=channel-entry reynolds=100 method=marching stations=1 refine=",
                        "1",
                        "3.162"));
    }

    static Row row(String what, String solver, String keys, String few, String many) {
        Timing small = Timing.of(keys + few);
        Timing large = Timing.of(keys + many);
        double time = large.seconds() / small.seconds();
        double memory = large.bytes() / small.bytes();
        return new Row(
                "Ten times the " + what + ": " + solver,
                Timing.words(small.seconds()) + " to " + Timing.words(large.seconds()),
                Row.times(time) + " time, " + Row.times(memory) + " memory",
                "12×",
                Math.max(time, memory) <= 12);
    }
}
