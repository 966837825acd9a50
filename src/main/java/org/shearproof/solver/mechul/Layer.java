package org.shearproof.solver.mechul;

import java.util.Arrays;
import org.shearproof.table.Column;
import org.shearproof.table.Table;

/**
 * A boundary layer at one station: f, u = f′, τ = f″ at each node, and its pressure gradient.
 *
 * @param slope τ′ at each node, which the momentum equation gives
 */
record Layer(double[] eta, double[] f, double[] u, double[] tau, double[] slope, double beta) {
    /** The profile is printed at so many points an interval, so that straight lines between them lose nothing. */
    private static final int DETAIL = 8;

    /** Pohlhausen's quartic with this wall shear (eqs. 30 and 31). It is kept thin enough not to overshoot. */
    static Layer pohlhausen(double[] eta, double shear, double suction) {
        int n = eta.length;
        double delta = Math.min(Math.min(eta[n - 1], 6), 3.2 / Math.max(shear, 1e-9));
        double b = shear * delta;
        double c = 6 - 3 * b;
        double d = 3 * b - 8;
        double e = 3 - b;
        Layer layer = new Layer(
                eta,
                new double[n],
                new double[n],
                new double[n],
                new double[n],
                -2 * c / (delta * delta) - suction * shear);
        for (int j = 0; j < n; j++) {
            double z = Math.min(1, eta[j] / delta);
            layer.f[j] = suction
                    + delta * z * z * (b / 2 + z * (c / 3 + z * (d / 4 + z * e / 5)))
                    + Math.max(0, eta[j] - delta);
            layer.u[j] = z * (b + z * (c + z * (d + z * e)));
            layer.tau[j] = (b + z * (2 * c + z * (3 * d + z * 4 * e))) / delta;
        }
        return layer;
    }

    double wallShear() {
        return tau[0];
    }

    double etaMax() {
        return eta[eta.length - 1];
    }

    /** The shear that is left at the edge of the grid. It is about the error in β that the edge causes. */
    double edgeShear() {
        return Math.abs(tau[tau.length - 1]);
    }

    double displacement() {
        return etaMax() - (f[f.length - 1] - f[0]);
    }

    /** ∫u(1 − u) dη, by the trapezium rule with its end corrections, which is of fourth order. */
    double momentum() {
        double sum = 0;
        for (int j = 1; j < eta.length; j++) {
            double h = eta[j] - eta[j - 1];
            sum += h / 2 * (u[j] * (1 - u[j]) + u[j - 1] * (1 - u[j - 1]))
                    - h * h / 12 * (tau[j] * (1 - 2 * u[j]) - tau[j - 1] * (1 - 2 * u[j - 1]));
        }
        return sum;
    }

    /** Whether u stays below the stream's. The equations have other solutions, which overshoot. */
    boolean isPhysical() {
        for (double speed : u) {
            if (speed > 1.01) {
                return false;
            }
        }
        return true;
    }

    /** This layer at other nodes, by cubic Hermite interpolation. Beyond its edge is the free stream. */
    Layer on(double[] nodes) {
        int n = nodes.length;
        Layer other = new Layer(nodes, new double[n], new double[n], new double[n], new double[n], beta);
        int j = 0;
        for (int i = 0; i < n; i++) {
            while (j + 2 < eta.length && nodes[i] > eta[j + 1]) {
                j++;
            }
            double h = eta[j + 1] - eta[j];
            double t = Math.min(1, (nodes[i] - eta[j]) / h);
            other.f[i] = hermite(f, u, j, t, h) + Math.max(0, nodes[i] - etaMax());
            other.u[i] = hermite(u, tau, j, t, h);
            other.tau[i] = nodes[i] > etaMax() ? 0 : hermite(tau, slope, j, t, h);
        }
        return other;
    }

    /** The sum of this layer and a multiple of another on the same grid. */
    Layer plus(double weight, Layer other) {
        return new Layer(
                eta,
                sum(f, weight, other.f),
                sum(u, weight, other.u),
                sum(tau, weight, other.tau),
                sum(slope, weight, other.slope),
                beta + weight * other.beta);
    }

    Table profile() {
        double[] ones = new double[eta.length];
        Arrays.fill(ones, 1);
        return Table.of(dense("eta", eta, ones), dense("f", f, u), dense("u", u, tau), dense("shear", tau, slope));
    }

    private Column dense(String name, double[] value, double[] rate) {
        int last = eta.length - 1;
        if (last > 2000) {
            return Column.of(name, value);
        }
        double[] dense = new double[last * DETAIL + 1];
        for (int j = 0; j < last; j++) {
            for (int k = 0; k < DETAIL; k++) {
                dense[j * DETAIL + k] = hermite(value, rate, j, k * (1.0 / DETAIL), eta[j + 1] - eta[j]);
            }
        }
        dense[last * DETAIL] = value[last];
        return Column.of(name, dense);
    }

    private static double hermite(double[] value, double[] rate, int j, double t, double h) {
        double rise = value[j + 1] - value[j];
        return value[j] + t * rise + t * (1 - t) * ((1 - t) * (h * rate[j] - rise) - t * (h * rate[j + 1] - rise));
    }

    private static double[] sum(double[] a, double weight, double[] b) {
        double[] sum = new double[a.length];
        Arrays.setAll(sum, j -> a[j] + weight * b[j]);
        return sum;
    }
}
