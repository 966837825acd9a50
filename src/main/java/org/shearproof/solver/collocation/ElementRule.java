package org.shearproof.solver.collocation;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/** The points at which an interval is sampled: its start (0), the four Gauss points (1 to 4), and its end (5). */
final class ElementRule {
    static final int END = 5;

    /** The position of each point, as a fraction of the interval, and its Gauss weight. */
    static final double[] AT = new double[END + 1];

    static final double[] WEIGHT = new double[END + 1];

    /** {@code [k][p]}: the weight at Gauss point k, times the slope there per unit of the value at point p. */
    static final double[][] WEIGHTED_SLOPE = new double[END + 1][END + 1];

    /** {@code [p][k]}: the integral up to point p, per unit of the value at Gauss point k. */
    static final double[][] INTEGRAL = new double[END + 1][END + 1];

    /** For each Gauss point, the cubic that is 1 there and 0 at the others. */
    private static final double[][] CARDINAL = new double[END][];

    static {
        GaussIntegrator gauss = new GaussIntegratorFactory().legendre(END - 1, 0, 1);
        AT[END] = 1;
        for (int k = 1; k < END; k++) {
            AT[k] = gauss.getPoint(k - 1);
            WEIGHT[k] = gauss.getWeight(k - 1);
        }
        for (int k = 1; k < END; k++) {
            CARDINAL[k] = Arrays.copyOf(cardinal(k, 1, END - 1).getCoefficients(), 4);
            for (int p = 0; p <= END; p++) {
                WEIGHTED_SLOPE[k][p] =
                        WEIGHT[k] * cardinal(p, 0, END).polynomialDerivative().value(AT[k]);
                INTEGRAL[p][k] = integral(k, AT[p]);
            }
        }
    }

    private ElementRule() {}

    /** A weighting function at Gauss point k. It has a mean of 1, and rises by twice the tilt across the element. */
    static double test(double tilt, int k) {
        return 1 + tilt * (2 * AT[k] - 1);
    }

    /** The integral up to any fraction s, per unit of the value at Gauss point k. */
    static double integral(int k, double s) {
        double[] c = CARDINAL[k];
        return s * (c[0] + s * (c[1] / 2 + s * (c[2] / 3 + s * c[3] / 4)));
    }

    private static PolynomialFunction cardinal(int point, int first, int last) {
        PolynomialFunction product = new PolynomialFunction(new double[] {1});
        for (int other = first; other <= last; other++) {
            if (other != point) {
                double gap = AT[point] - AT[other];
                product = product.multiply(new PolynomialFunction(new double[] {-AT[other] / gap, 1 / gap}));
            }
        }
        return product;
    }
}
