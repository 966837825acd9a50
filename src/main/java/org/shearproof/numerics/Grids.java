package org.shearproof.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** One-dimensional grids from zero to a given length. */
@API(status = INTERNAL)
public final class Grids {
    private Grids() {}

    /** The nodes of so many intervals, each {@code growth} times the last; 1 gives a uniform grid. */
    public static double[] geometric(double length, int intervals, double growth) {
        double[] nodes = new double[intervals + 1];
        double step = 1;
        for (int j = 1; j <= intervals; j++) {
            nodes[j] = nodes[j - 1] + step;
            step *= growth;
        }
        double total = nodes[intervals];
        for (int j = 1; j < intervals; j++) {
            nodes[j] = length * nodes[j] / total;
        }
        nodes[intervals] = length;
        return nodes;
    }

    /** The interval of a rising grid that holds x, or the nearest one. */
    public static int interval(double[] nodes, double x) {
        int found = Arrays.binarySearch(nodes, x);
        return Math.max(0, Math.min(nodes.length - 2, found >= 0 ? found : -found - 2));
    }

    /** How many intervals a geometric grid needs to span a length from a first step. Not a whole number. */
    public static double intervals(double length, double firstStep, double growth) {
        return growth == 1 ? length / firstStep : Math.log1p(length * (growth - 1) / firstStep) / Math.log(growth);
    }
}
