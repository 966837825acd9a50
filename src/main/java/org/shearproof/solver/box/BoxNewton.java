package org.shearproof.solver.box;

import java.util.Arrays;
import org.shearproof.solver.layer.EddyViscosity;
import org.shearproof.solver.layer.Edge;

/**
 * One Newton iteration on the box equations of a station.
 *
 * <pre>f′ = u,   u′ = v,   (b v)′ + (f − B) v + β (1 − u²) = 2ξ (u ∂u/∂ξ − v ∂f/∂ξ)</pre>
 *
 * Here b is 1 plus the eddy viscosity, and B the blowing. The block elimination runs outwards: at each node it
 * leaves the corrections as linear functions of δu there. The eddy viscosity also depends on the wall shear and on
 * δ*, so their corrections are carried along as two more right-hand sides, and convergence is quadratic.
 */
final class BoxNewton {
    /** The terms of a linear function: of the node's δu, constant, of the wall shear's correction, and of δ*'s. */
    private static final int TERMS = 4;

    private final Edge edge;
    private final EddyViscosity eddy;

    /** For each node: δf, δv, and the free correction of the node below (δv at the wall, δu elsewhere). */
    private double[] df = new double[0];

    private double[] dv = new double[0];
    private double[] below = new double[0];
    private final double[] wall = new double[TERMS];
    private final double[] right = new double[TERMS];

    BoxNewton(Edge edge) {
        this.edge = edge;
        eddy = edge.eddyViscosity();
    }

    void reserve(int nodes) {
        df = new double[TERMS * nodes];
        dv = new double[TERMS * nodes];
        below = new double[TERMS * nodes];
        dv[0] = 1;
    }

    /**
     * Corrects {@code now}, and returns the relative size of the correction.
     *
     * @param inertia 2 / Δ ln ξ; zero gives the similar solution
     * @param weight the share of the new station in the equation: a half, or 1 for a fully implicit step
     */
    double iterate(BoxStation last, BoxStation now, double[] eta, int top, double inertia, double weight) {
        double deltaStar = eta[top] - now.f[top];
        boolean needsThickness = eddy.needsVelocityThickness();
        eddy.begin(edge, now.v[0], deltaStar, needsThickness ? now.heightOf(EddyViscosity.EDGE_FRACTION, eta, top) : 0);
        eliminate(last, now, eta, top, inertia / weight, weight);

        // δu is zero at the top, which leaves two equations for the two corrections that act everywhere.
        int at = TERMS * top;
        double a = 1 - wall[2];
        double d = 1 + df[at + 3];
        double determinant = a * d + wall[3] * df[at + 2];
        double shearChange = (wall[1] * d - wall[3] * df[at + 1]) / determinant;
        double deltaChange = -(a * df[at + 1] + df[at + 2] * wall[1]) / determinant;
        double size = Math.max(Math.abs(shearChange / now.v[0]), Math.abs(deltaChange / deltaStar));
        double du = 0;
        for (int j = top; j > 0; j--, at -= TERMS) {
            now.u[j] += du;
            now.f[j] += df[at] * du + df[at + 1] + df[at + 2] * shearChange + df[at + 3] * deltaChange;
            now.v[j] += dv[at] * du + dv[at + 1] + dv[at + 2] * shearChange + dv[at + 3] * deltaChange;
            size = Math.max(size, Math.abs(du));
            du = below[at] * du + below[at + 1] + below[at + 2] * shearChange + below[at + 3] * deltaChange;
        }
        now.v[0] += du;
        return size;
    }

    private void eliminate(BoxStation last, BoxStation now, double[] eta, int top, double inertia, double weight) {
        double beta = edge.beta();
        double lag = 1 - weight;
        double stressBelow = now.v[0];
        double slopeBelow = 1;
        double byWallBelow = 0;
        double byDeltaBelow = 0;
        Arrays.fill(wall, 0);
        wall[0] = 1;
        for (int j = 1; j <= top; j++) {
            double h = eta[j] - eta[j - 1];
            double b = 1 + eddy.visit(eta[j], now.v[j]);
            double stress = b * now.v[j];
            double slope = b + eddy.byShear() * now.v[j];
            double byWall = eddy.byWallShear() * now.v[j];
            double byDelta = eddy.byDeltaStar() * now.v[j];

            double f = (now.f[j] + now.f[j - 1]) / 2;
            double u = (now.u[j] + now.u[j - 1]) / 2;
            double v = (now.v[j] + now.v[j - 1]) / 2;
            double uChange = u - (last.u[j] + last.u[j - 1]) / 2;
            double fChange = f - (last.f[j] + last.f[j - 1]) / 2;
            double uMean = u - lag * uChange;
            double vMean = weight * v + lag * (last.v[j] + last.v[j - 1]) / 2;
            double sources = (f - edge.blowing()) * v
                    + beta * (1 - u * u)
                    + lag / weight * last.force[j]
                    - inertia * (uMean * uChange - vMean * fChange);

            // The momentum equation, times h, is linearised in the sums of the corrections at the two nodes.
            double half = h / 2;
            double byF = half * (v + inertia * vMean);
            double byU = -half * (2 * beta * u + inertia * (uMean + weight * uChange));
            double byV = half * (f - edge.blowing() + inertia * weight * fChange);
            double fGap = h * u - (now.f[j] - now.f[j - 1]);
            right[1] = stressBelow - stress - h * sources - byF * fGap;
            right[2] = byWallBelow - byWall;
            right[3] = byDeltaBelow - byDelta;
            double uGap = h * v - (now.u[j] - now.u[j - 1]);
            reduce(j, half, byF, byU + byF * half, byV + slope, byV - slopeBelow, fGap, uGap);

            stressBelow = stress;
            slopeBelow = slope;
            byWallBelow = byWall;
            byDeltaBelow = byDelta;
        }
    }

    /** Solves cell j's three equations for δf and δv at its top, and for the free correction below it. */
    private void reduce(
            int j, double half, double byF, double byU, double byTop, double byBottom, double fGap, double uGap) {
        int at = TERMS * j;
        int under = at - TERMS;
        double duBelow = j == 1 ? 0 : 1;
        double inU = duBelow + half * dv[under];
        double inMomentum = 2 * byF * df[under] + byU * duBelow + byBottom * dv[under];
        double inverse = 1 / (inU * byTop - half * inMomentum);
        double inF = df[under] + half * duBelow;
        double wallByFree = wall[0];
        for (int k = 0; k < TERMS; k++) {
            double uSide = k == 0 ? 1 : -half * dv[under + k] - (k == 1 ? uGap : 0);
            double momentumSide = k == 0 ? -byU : right[k] - 2 * byF * df[under + k] - byBottom * dv[under + k];
            double free = (uSide * byTop - half * momentumSide) * inverse;
            below[at + k] = free;
            dv[at + k] = (inU * momentumSide - inMomentum * uSide) * inverse;
            df[at + k] = inF * free + (k == 0 ? half : df[under + k] + (k == 1 ? fGap : 0));
            wall[k] = wallByFree * free + (k == 0 ? 0 : wall[k]);
        }
    }

    /** Records the force in each cell of a converged station, from the inertia that it balances. */
    static void keepForces(BoxStation last, BoxStation now, int top, double inertia, double weight) {
        double lag = 1 - weight;
        for (int j = 1; j <= top; j++) {
            double uLast = last.u[j] + last.u[j - 1];
            double uChange = now.u[j] + now.u[j - 1] - uLast;
            double fChange = now.f[j] + now.f[j - 1] - last.f[j] - last.f[j - 1];
            double vMean = weight * (now.v[j] + now.v[j - 1]) + lag * (last.v[j] + last.v[j - 1]);
            double balance = inertia * ((uLast + weight * uChange) * uChange - vMean * fChange) / 4;
            now.force[j] = (balance - lag * last.force[j]) / weight;
        }
    }
}
