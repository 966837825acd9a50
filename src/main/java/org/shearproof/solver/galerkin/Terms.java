package org.shearproof.solver.galerkin;

/**
 * What a duct or a step of a march adds to the equations of a section. Arrays by point hold every point of every
 * element, and are already multiplied by the point's volume.
 */
final class Terms {
    /** By field and point: u ∂φ/∂x, less any pressure force, is {@code inertia · φ − load}. */
    final double[][] inertia;

    final double[][] load;

    /** By point: the outward flow through the mesh, yʳ (v − u ∂y/∂x). */
    final double[] crossFlow;

    /** By element: the share, from 0 to 1, of its monotone form. */
    final double[] monotone;

    /** By field: the value at the first node, or NaN where its flux is given instead. */
    final double[] inner = {Double.NaN, Double.NaN, Double.NaN};

    /** By field: the value at the last node, or NaN for a vanishing gradient. */
    final double[] outer = {Double.NaN, Double.NaN, Double.NaN};

    /** The stress at the first node is {@code wallDrag · u − wallLoad}. */
    double wallDrag;

    double wallLoad;

    Terms(int elements) {
        inertia = new double[3][elements * Element.POINTS];
        load = new double[3][elements * Element.POINTS];
        crossFlow = new double[elements * Element.POINTS];
        monotone = new double[elements];
    }
}
