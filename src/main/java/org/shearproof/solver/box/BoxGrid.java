package org.shearproof.solver.box;

/**
 * A geometric grid without end, η_j = wallScale (e^{j stretch} − 1). A march uses as much of it as the layer fills.
 *
 * @param expected the number of intervals that the layer is expected to fill
 */
record BoxGrid(double wallScale, double stretch, int expected) {
    /** The first so many nodes. */
    double[] nodes(int count) {
        double[] nodes = new double[count];
        double growth = StrictMath.exp(stretch);
        for (int j = 1; j < count; j++) {
            nodes[j] = growth * (nodes[j - 1] + wallScale) - wallScale;
        }
        return nodes;
    }

    /** The number of intervals that reach a height. */
    int reaching(double height) {
        return Math.max(4, (int) Math.ceil(StrictMath.log1p(height / wallScale) / stretch));
    }
}
