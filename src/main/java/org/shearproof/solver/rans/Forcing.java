package org.shearproof.solver.rans;

/** What a duct, or a step of a march, adds to the equations of a section. Each is integrated over a control volume. */
final class Forcing {
    /** By unknown and node: u ∂φ/∂x, less any pressure force, is {@code inertia · φ − load}. */
    final double[][] inertia;

    final double[][] load;

    /** By node: the flow along the grid grows at {@code flowWeight · volume · u − earlierFlow}. */
    final double[] earlierFlow;

    double flowWeight;

    /** The speed through the wall. */
    double wallVelocity;

    /** d ln y/dx along the lines of a round jet's grid, from which v is recovered. */
    double gridGrowth;

    Forcing(int nodes) {
        inertia = new double[Section.UNKNOWNS][nodes];
        load = new double[Section.UNKNOWNS][nodes];
        earlierFlow = new double[nodes];
    }
}
