package org.shearproof.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * Gear's method for stiff systems (Gear 1971): backward differentiation formulas of orders 1 to 5, with variable
 * step and order.
 *
 * <p>The history is Nordsieck's array, {@code z[k] = h^k y^(k) / k!}. A step predicts by Pascal's triangle, then
 * corrects by Newton's method, keeping the Jacobian and its factors for as long as they converge. The tolerance
 * bounds the RMS error of a step, relative to {@link OdeSystem#scales}.
 */
@API(status = INTERNAL)
public final class Gear implements Integrator {
    private static final int MAX_ORDER = 5;
    private static final int MAX_ITERATIONS = 6;
    private static final int JACOBIAN_LIFE = 20;

    /** For each order q, the coefficients of (1 + x)(1 + x/2) … (1 + x/q). */
    private static final double[][] CORRECTOR = correctors();

    private final StiffSystem system;
    private final double tolerance;
    private final int size;
    private double[][] history;
    private double[][] trial;
    private final double[] correction;
    private final double[] lastCorrection;
    private final double[] scales;
    private final double[] y;
    private final double[] work;

    private double time;
    private double h;
    private int order = 1;
    private int stepsUnchanged;
    private int jacobianAge = JACOBIAN_LIFE;
    private double factoredGamma = Double.NaN;
    private double convergenceRate = 0.7;
    private long evaluations;

    public Gear(StiffSystem system, double time, double[] start, double tolerance) {
        this.system = system;
        this.time = time;
        this.tolerance = tolerance;
        size = start.length;
        history = new double[MAX_ORDER + 1][size];
        trial = new double[MAX_ORDER + 1][size];
        correction = new double[size];
        lastCorrection = new double[size];
        scales = new double[size];
        y = new double[size];
        work = new double[size];
        System.arraycopy(start, 0, history[0], 0, size);
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public double[] state() {
        return history[0];
    }

    @Override
    public long evaluations() {
        return evaluations;
    }

    /** The order of the formula in use. */
    public int order() {
        return order;
    }

    @Override
    public boolean step(double stop, double maxStep) {
        system.scales(history[0], scales);
        double remaining = stop - time;
        if (h == 0) {
            restart(Math.min(remaining, maxStep));
        }
        for (int failures = 0; h > 1e-14 * Math.abs(time) && failures < 40; failures++) {
            double allowed = Math.min(h, maxStep);
            boolean lands = remaining <= allowed * (1 + 1e-9);
            resize(lands ? remaining : Math.min(allowed, remaining / 2));
            predict();
            if (!correct()) {
                if (jacobianAge == 0) {
                    resize(h / 4);
                }
                jacobianAge = JACOBIAN_LIFE;
                continue;
            }
            double error = norm(correction) / (order + 1);
            if (error <= 1) {
                accept(lands ? stop : time + h, error, maxStep);
                return true;
            }
            if (failures >= 3 && order > 1) {
                restart(h / 4);
            } else {
                resize(h * Math.max(0.1, Math.min(0.8, growth(error, order, 1.3))));
            }
        }
        return false;
    }

    /** Forgets the history, and takes a first-order step small enough to change y by about √tolerance. */
    private void restart(double largest) {
        order = 1;
        stepsUnchanged = 0;
        evaluations++;
        system.rates(time, history[0], work);
        h = Math.min(largest, 1 / (Math.sqrt(tolerance) * norm(work)));
        for (int i = 0; i < size; i++) {
            history[1][i] = h * work[i];
        }
    }

    private void resize(double step) {
        double ratio = step / h;
        if (Math.abs(ratio - 1) > 1e-6) {
            stepsUnchanged = 0;
        }
        double power = 1;
        for (int k = 1; k <= order && ratio != 1; k++) {
            power *= ratio;
            for (int i = 0; i < size; i++) {
                history[k][i] *= power;
            }
        }
        h = step;
    }

    private void predict() {
        for (int k = 0; k <= order; k++) {
            System.arraycopy(history[k], 0, trial[k], 0, size);
        }
        for (int first = 0; first < order; first++) {
            for (int k = order; k > first; k--) {
                addTo(trial[k - 1], 1, trial[k]);
            }
        }
    }

    /** Solves {@code h f(y₀ + e) = z₁ + l₁ e} for the correction e. */
    private boolean correct() {
        double l1 = CORRECTOR[order][1];
        double gamma = h / l1;
        System.arraycopy(trial[0], 0, y, 0, size);
        Arrays.fill(correction, 0);
        double previous = 0;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            evaluations++;
            system.rates(time + h, y, work);
            for (int i = 0; i < size; i++) {
                work[i] = gamma * work[i] - trial[1][i] / l1 - correction[i];
            }
            if (!Double.isFinite(norm(work))) {
                jacobianAge = 0;
                return false;
            }
            // A kink in f can make even this step's Jacobian useless, so slow iterations take a new one.
            if (iteration >= 2 && convergenceRate > 0.3) {
                jacobianAge = JACOBIAN_LIFE;
            }
            refresh(gamma);
            system.solve(work);
            addTo(correction, 1, work);
            addTo(y, 1, work);
            double change = norm(work);
            if (iteration > 0) {
                convergenceRate = Math.max(0.2 * convergenceRate, change / previous);
            }
            if (change * Math.min(1, 1.5 * convergenceRate) <= 0.3) {
                return true;
            }
            if (iteration > 0 && !(change < 2 * previous)) {
                return false;
            }
            previous = change;
        }
        return false;
    }

    private void refresh(double gamma) {
        if (jacobianAge >= JACOBIAN_LIFE) {
            system.linearise(time + h, y);
            jacobianAge = 0;
            factoredGamma = Double.NaN;
        }
        if (!(Math.abs(gamma / factoredGamma - 1) < 0.1)) {
            system.factor(gamma);
            factoredGamma = gamma;
            convergenceRate = 0.7;
        }
    }

    private void accept(double reached, double error, double maxStep) {
        for (int k = 0; k <= order; k++) {
            addTo(trial[k], CORRECTOR[order][k], correction);
        }
        double[][] spare = history;
        history = trial;
        trial = spare;
        time = reached;
        jacobianAge++;
        // The estimates for the neighbouring orders hold only after order + 1 equal steps.
        if (++stepsUnchanged > order) {
            chooseOrder(error, maxStep);
        }
        System.arraycopy(correction, 0, lastCorrection, 0, size);
    }

    /** Moves to whichever of three orders allows the longest step. */
    private void chooseOrder(double error, double maxStep) {
        double same = growth(error, order, 1.2);
        double lower = order == 1 ? 0 : growth(norm(history[order]) / CORRECTOR[order][order] / order, order - 1, 1.3);
        addTo(lastCorrection, -1, correction);
        double higher = order == MAX_ORDER ? 0 : growth(norm(lastCorrection) / (order + 2), order + 1, 1.4);
        double best = Math.max(same, Math.max(lower, higher));
        if (best < 1.1) {
            return;
        }
        if (best > same && higher > lower) {
            double weight = CORRECTOR[order][order] / (order + 1);
            order++;
            Arrays.fill(history[order], 0);
            addTo(history[order], weight, correction);
        } else if (best > same) {
            order--;
        }
        resize(Math.min(h * Math.min(best, 10), maxStep));
        stepsUnchanged = 0;
    }

    private static double growth(double error, int order, double safety) {
        return 1 / (safety * StrictMath.pow(error, 1.0 / (order + 1)) + 1e-6);
    }

    private double norm(double[] v) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double scaled = v[i] / scales[i];
            sum += scaled * scaled;
        }
        return Math.sqrt(sum / size) / tolerance;
    }

    private static void addTo(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    private static double[][] correctors() {
        double[][] l = new double[MAX_ORDER + 1][MAX_ORDER + 1];
        l[0][0] = 1;
        for (int q = 1; q <= MAX_ORDER; q++) {
            l[q][0] = 1;
            for (int k = 1; k <= q; k++) {
                l[q][k] = l[q - 1][k] + l[q - 1][k - 1] / q;
            }
        }
        return l;
    }
}
