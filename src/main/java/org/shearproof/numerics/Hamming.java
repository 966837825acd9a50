package org.shearproof.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * Hamming's modified predictor-corrector method (Hamming 1959): explicit, fourth order, two evaluations a step.
 *
 * <pre>
 * predict  p = y₋₃ + 4h/3 (2 f₀ − f₋₁ + 2 f₋₂)
 * modify   m = p − 112/121 (p − c) of the last step
 * correct  c = (9 y₀ − y₋₂ + 3h (f(m) + 2 f₀ − f₋₁)) / 8
 * finish   y = c + 9/121 (p − c)
 * </pre>
 *
 * The last term is also the error estimate. The formulas need equal steps, so each change of step starts afresh
 * with three Runge-Kutta steps, which stand only if the Hamming step after them does. On a stiff system the step
 * settles at the limit of stability, however smooth the solution is.
 */
@API(status = INTERNAL)
public final class Hamming implements Integrator {
    private static final int QUIET_STEPS = 40;

    private final OdeSystem system;
    private final double tolerance;
    private final int size;

    /** The last four states and their rates, newest first, and room for the next. */
    private final double[][] ys;

    private final double[][] fs;
    private final double[] gap;
    private final double[] predicted;
    private final double[] scales;
    private final double[] saved;
    private final double[] work;

    private double time;
    private double wanted = Double.POSITIVE_INFINITY;
    private double h = Double.NaN;
    private int quiet;
    private long evaluations;

    public Hamming(OdeSystem system, double time, double[] start, double tolerance) {
        this.system = system;
        this.time = time;
        this.tolerance = tolerance;
        size = start.length;
        ys = new double[5][size];
        fs = new double[5][size];
        gap = new double[size];
        predicted = new double[size];
        scales = new double[size];
        saved = new double[size];
        work = new double[size];
        System.arraycopy(start, 0, ys[0], 0, size);
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public double[] state() {
        return ys[0];
    }

    @Override
    public long evaluations() {
        return evaluations;
    }

    /** After a change of step, one call covers the three starting steps too. */
    @Override
    public boolean step(double stop, double maxStep) {
        system.scales(ys[0], scales);
        System.arraycopy(ys[0], 0, saved, 0, size);
        double remaining = stop - time;
        if (wanted > maxStep) {
            wanted = maxStep;
        }
        for (int failures = 0; wanted > 1e-14 * Math.abs(time) && failures < 80; failures++) {
            boolean starts = h != wanted || remaining < 2 * h;
            boolean lands = starts && remaining < 4 * wanted * (1 + 1e-9);
            if (starts) {
                h = lands ? remaining / 4 : wanted;
                start();
            }
            double reached = lands ? stop : time + (starts ? 4 : 1) * h;
            double error = predictAndCorrect(reached);
            if (error <= 1) {
                time = reached;
                lengthen(error, maxStep);
                return true;
            }
            System.arraycopy(saved, 0, ys[0], 0, size);
            wanted = h * (error < 10 ? 0.75 : 0.4);
            h = Double.NaN;
            quiet = 0;
        }
        return false;
    }

    private void lengthen(double error, double maxStep) {
        quiet = error < 0.2 ? quiet + 1 : 0;
        if (quiet >= QUIET_STEPS && h == wanted) {
            wanted = Math.min(maxStep, h * (error < 1e-3 ? 1.5 : 1.2));
            quiet = 0;
        }
    }

    private void start() {
        rates(time, ys[0], fs[0]);
        for (int step = 0; step < 3; step++) {
            double t = time + step * h;
            double[] next = ys[4];
            System.arraycopy(fs[0], 0, fs[4], 0, size);
            System.arraycopy(ys[0], 0, next, 0, size);
            for (int stage = 0; stage < 4; stage++) {
                double weight = stage == 0 || stage == 3 ? h / 6 : h / 3;
                double reach = stage < 2 ? h / 2 : h;
                for (int i = 0; i < size; i++) {
                    next[i] += weight * fs[4][i];
                    work[i] = ys[0][i] + reach * fs[4][i];
                }
                rates(t + reach, stage < 3 ? work : next, fs[4]);
            }
            shift();
        }
        Arrays.fill(gap, 0);
    }

    /** Takes the step if its error, which is returned as a fraction of the tolerance, is at most 1. */
    private double predictAndCorrect(double reached) {
        for (int i = 0; i < size; i++) {
            predicted[i] = ys[3][i] + 4 * h / 3 * (2 * fs[0][i] - fs[1][i] + 2 * fs[2][i]);
            work[i] = predicted[i] - 112.0 / 121 * gap[i];
        }
        rates(reached, work, fs[4]);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double corrected = (9 * ys[0][i] - ys[2][i] + 3 * h * (fs[4][i] + 2 * fs[0][i] - fs[1][i])) / 8;
            gap[i] = predicted[i] - corrected;
            ys[4][i] = corrected + 9.0 / 121 * gap[i];
            double scaled = gap[i] / scales[i];
            sum += scaled * scaled;
        }
        double error = 9.0 / 121 * Math.sqrt(sum / size) / tolerance;
        if (error <= 1) {
            rates(reached, ys[4], fs[4]);
            shift();
        }
        return error;
    }

    private void shift() {
        double[] y = ys[4];
        double[] f = fs[4];
        System.arraycopy(ys, 0, ys, 1, 4);
        System.arraycopy(fs, 0, fs, 1, 4);
        ys[0] = y;
        fs[0] = f;
    }

    private void rates(double t, double[] y, double[] f) {
        evaluations++;
        system.rates(t, y, f);
    }
}
