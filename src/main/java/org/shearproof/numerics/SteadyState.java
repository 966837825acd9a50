package org.shearproof.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Finds a stable root of {@code f(t, y) = 0} at a fixed t, by implicit steps in a false time. The steps lengthen as
 * the changes shrink, so that the search ends as Newton's method.
 */
@API(status = INTERNAL)
public final class SteadyState {
    private SteadyState() {}

    /** Replaces a guess with the root, and says whether one was found. */
    public static boolean find(StiffSystem system, double t, double[] y) {
        double[] rates = new double[y.length];
        double[] scales = new double[y.length];
        double[] next = new double[y.length];
        double step = 0.5;
        for (int iteration = 0; iteration < 300; iteration++) {
            system.rates(t, y, rates);
            system.linearise(t, y);
            system.factor(step);
            system.solve(rates);
            system.scales(y, scales);
            double change = 0;
            for (int i = 0; i < y.length; i++) {
                next[i] = y[i] + step * rates[i];
                change = Math.max(change, Math.abs(step * rates[i]) / scales[i]);
            }
            system.rates(t, next, rates);
            if (!(change < 0.5) || Double.isNaN(rates[0])) {
                step /= 4;
                continue;
            }
            System.arraycopy(next, 0, y, 0, y.length);
            if (change < 1e-8 && step > 100) {
                return true;
            }
            step = Math.min(1e6, step * (change < 0.1 ? 8 : 1.5));
        }
        return false;
    }
}
