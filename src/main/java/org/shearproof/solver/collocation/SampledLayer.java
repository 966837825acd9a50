package org.shearproof.solver.collocation;

import static org.shearproof.solver.collocation.ElementRule.AT;
import static org.shearproof.solver.collocation.ElementRule.END;
import static org.shearproof.solver.collocation.ElementRule.INTEGRAL;
import static org.shearproof.solver.collocation.ElementRule.WEIGHT;

/**
 * A spline w = (u/ue)² at the nodes and Gauss points, taken back to the physical plane (eq. 3-46). Point p of
 * element e has the index {@code 5 e + p}. Heights and shear are in Görtler's scaling:
 *
 * <pre>height = √2 ∫ η / √w dη,   shear = w′ / (2√2 η)</pre>
 */
final class SampledLayer {
    static final double ROOT_TWO = Math.sqrt(2);

    final Spline spline;
    final double[] eta;
    final double[] cubics;
    final double[] speed;
    final double[] shear;
    final double[] height;

    /** d height / dη, at the Gauss points. */
    final double[] stretch;

    /** Turns w′ into shear. */
    final double[] shearPerSlope;

    double deltaStar;
    double theta;

    SampledLayer(Spline spline) {
        this.spline = spline;
        int count = END * spline.elements + 1;
        eta = new double[count];
        cubics = new double[4 * spline.elements];
        speed = new double[count];
        shear = new double[count];
        height = new double[count];
        stretch = new double[count];
        shearPerSlope = new double[count];
        for (int e = 0; e < spline.elements; e++) {
            for (int p = 1; p <= END; p++) {
                eta[END * e + p] = spline.nodes[e] + AT[p] * size(e);
                shearPerSlope[END * e + p] = 1 / (2 * ROOT_TWO * eta[END * e + p]);
            }
        }
    }

    double size(int e) {
        return spline.nodes[e + 1] - spline.nodes[e];
    }

    /** The wall shear per unit of the first unknown. */
    double wallShearFactor() {
        return spline.wallCurvature() / (2 * ROOT_TWO);
    }

    /** Samples a spline, and says whether it is an attached layer. */
    boolean sample(double[] state) {
        shear[0] = wallShearFactor() * state[0];
        deltaStar = 0;
        theta = 0;
        for (int e = 0; e < spline.elements; e++) {
            spline.cubic(state, e, cubics, 4 * e);
            double h = size(e);
            int first = END * e;
            for (int p = 1; p <= END; p++) {
                int i = first + p;
                speed[i] = Math.sqrt(Spline.value(cubics, 4 * e, AT[p] * h));
                shear[i] = Spline.slope(cubics, 4 * e, AT[p] * h) * shearPerSlope[i];
                if (p < END) {
                    stretch[i] = ROOT_TWO * eta[i] / speed[i];
                    double deficit = h * WEIGHT[p] * stretch[i] * (1 - speed[i]);
                    deltaStar += deficit;
                    theta += deficit * speed[i];
                }
            }
            for (int p = 1; p <= END; p++) {
                double sum = 0;
                for (int k = 1; k < END; k++) {
                    sum += INTEGRAL[p][k] * stretch[first + k];
                }
                height[first + p] = height[first] + h * sum;
            }
        }
        return shear[0] > 0 && deltaStar > 0;
    }

    /** The height at a fraction s of element e. */
    double heightAt(int e, double s) {
        double sum = 0;
        for (int k = 1; k < END; k++) {
            sum += ElementRule.integral(k, s) * stretch[END * e + k];
        }
        return height[END * e] + size(e) * sum;
    }

    /** The value of a coordinate, η or the height, at which u first reaches a fraction of the edge velocity. */
    double whereSpeedIs(double fraction, double[] coordinate) {
        int i = 1;
        while (i < speed.length - 1 && speed[i] < fraction) {
            i++;
        }
        double share = (fraction - speed[i - 1]) / (speed[i] - speed[i - 1]);
        return coordinate[i - 1] + share * (coordinate[i] - coordinate[i - 1]);
    }
}
