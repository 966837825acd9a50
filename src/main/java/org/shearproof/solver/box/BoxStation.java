package org.shearproof.solver.box;

import java.util.Arrays;

/** The unknowns at one station: the stream function f (from its wall value), u = f′ and v = f″. */
final class BoxStation {
    double[] f = new double[0];
    double[] u = new double[0];
    double[] v = new double[0];

    /** The left side of the momentum equation in the cell below each node. */
    double[] force = new double[0];

    double time;
    double rate;

    void reserve(int nodes) {
        f = Arrays.copyOf(f, nodes);
        u = Arrays.copyOf(u, nodes);
        v = Arrays.copyOf(v, nodes);
        force = Arrays.copyOf(force, nodes);
    }

    /** Adds free stream beyond node {@code from}, up to node {@code to}. */
    void extend(double[] eta, int from, int to) {
        for (int j = from + 1; j <= to; j++) {
            f[j] = f[j - 1] + eta[j] - eta[j - 1];
            u[j] = 1;
            v[j] = 0;
            force[j] = 0;
        }
    }

    /** Makes this the point at {@code reach} along the line from {@code before} (−1) through {@code last} (0). */
    void extrapolate(BoxStation before, BoxStation last, double reach, int top) {
        for (int j = 0; j <= top; j++) {
            f[j] = last.f[j] + reach * (last.f[j] - before.f[j]);
            u[j] = last.u[j] + reach * (last.u[j] - before.u[j]);
            v[j] = last.v[j] + reach * (last.v[j] - before.v[j]);
        }
    }

    /** The height at which u first reaches a fraction of the edge velocity. */
    double heightOf(double fraction, double[] eta, int top) {
        int j = 1;
        while (j < top && u[j] < fraction) {
            j++;
        }
        return eta[j - 1] + (eta[j] - eta[j - 1]) * (fraction - u[j - 1]) / (u[j] - u[j - 1]);
    }
}
