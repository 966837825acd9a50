package org.shearproof.solver.galerkin;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Kim and Chen's c_μ (eq. 4), as a function of the strain s = (k/ε) |∂u/∂y|.
 *
 * <pre>c_μ = ⅔ (1 − c_v2)(c_v1 − 1 + c_v2 g)/(c_v1 − 1 + g)²,   c_v1 = a + b tanh g,   g = P/ε = c_μ s²</pre>
 *
 * The relation is implicit. It is solved once, at equal steps of t = s/(s + 4), and cubics then give it to 1 in 10⁶.
 */
final class AlgebraicStress implements DoubleUnaryOperator {
    private static final int SIZE = 256;
    private static final double KNEE = 4;

    private final double base;
    private final double rise;
    private final double cv2;

    /** c_μ/(1 − t), which stays finite as the strain grows without bound. */
    private final double[] table = new double[SIZE];

    AlgebraicStress(double base, double rise, double cv2) {
        this.base = base;
        this.rise = rise;
        this.cv2 = cv2;
        BrentSolver solver = new BrentSolver(1e-14, 1e-15, 0);
        for (int i = 0; i < SIZE; i++) {
            double t = (i + 0.5) / SIZE;
            double strain = KNEE * t / (1 - t);
            table[i] = solver.solve(500, c -> c - ofRatio(c * strain * strain), 0, 2 * ofRatio(0)) / (1 - t);
        }
    }

    /** c_μ at a given P/ε. */
    double ofRatio(double g) {
        double slow = base + rise * Math.tanh(g) - 1;
        return 2.0 / 3 * (1 - cv2) * (slow + cv2 * g) / ((slow + g) * (slow + g));
    }

    @Override
    public double applyAsDouble(double strain) {
        double rest = KNEE / (strain + KNEE);
        double place = (1 - rest) * SIZE - 0.5;
        int i = Math.max(1, Math.min(SIZE - 3, (int) place));
        double f = place - i;
        double ends = f * (f - 1) * ((f + 1) * table[i + 2] - (f - 2) * table[i - 1]) * (1.0 / 6);
        return rest * (ends + (f + 1) * (f - 2) * ((f - 1) * table[i] - f * table[i + 1]) * 0.5);
    }
}
