package org.shearproof.solver.rans;

import java.util.Arrays;

/** The unknowns across one station. */
final class Section {
    /** ∂u/∂y at a node. As unknowns of their own, this and the next keep Newton's matrix tridiagonal. */
    static final int SLOPE = 0;

    /** {@link Point#gradientProduct} at a node. */
    static final int PRODUCT = 1;

    /** The flow rʲ (v − u ∂y/∂x) through the face above a node. */
    static final int FLOW = 2;

    static final int U = 3;

    /** The model's variables: ν̃ and nothing, or k and ω. */
    static final int FIRST = 4;

    static final int SECOND = 5;
    static final int UNKNOWNS = 6;

    final double x;
    final Grid grid;

    /** By unknown and node. */
    final double[][] values;

    final double[] u;

    Section(double x, Grid grid) {
        this.x = x;
        this.grid = grid;
        values = new double[UNKNOWNS][grid.y.length];
        u = values[U];
    }

    /** A section part of the way to another, interpolated along the lines of the grid. */
    Section toward(Section other, double part) {
        double[] y = new double[u.length];
        Arrays.setAll(y, j -> (1 - part) * grid.y[j] + part * other.grid.y[j]);
        Section between = new Section((1 - part) * x + part * other.x, new Grid(grid.shape, y));
        for (int f = 0; f < UNKNOWNS; f++) {
            for (int j = 0; j < y.length; j++) {
                between.values[f][j] = (1 - part) * values[f][j] + part * other.values[f][j];
            }
        }
        return between;
    }

    /** The same flow, put at another position. */
    Section movedTo(double position) {
        Section moved = new Section(position, grid);
        for (int f = 0; f < UNKNOWNS; f++) {
            System.arraycopy(values[f], 0, moved.values[f], 0, u.length);
        }
        return moved;
    }

    void set(int node, TurbulenceModel.Turbulence turbulence) {
        values[FIRST][node] = turbulence.first();
        values[SECOND][node] = turbulence.second();
    }

    TurbulenceModel.Turbulence outerTurbulence() {
        return new TurbulenceModel.Turbulence(values[FIRST][grid.last()], values[SECOND][grid.last()]);
    }

    double edgeVelocity() {
        return u[grid.last()];
    }

    double largest(int unknown) {
        double largest = values[unknown][0];
        for (double value : values[unknown]) {
            largest = value > largest ? value : largest;
        }
        return largest;
    }

    /** ∂u/∂y at the wall, from the parabola through the first three nodes. */
    double wallSlope() {
        double[] y = grid.y;
        return (u[1] / y[1] * y[2] - u[2] / y[2] * y[1]) / (y[2] - y[1]);
    }

    double frictionVelocity(double viscosity) {
        return Math.sqrt(viscosity * Math.max(0, wallSlope()));
    }

    double displacementThickness() {
        double ue = edgeVelocity();
        return grid.integral(u, speed -> 1 - speed / ue);
    }

    double momentumThickness() {
        double ue = edgeVelocity();
        return grid.integral(u, speed -> speed / ue * (1 - speed / ue));
    }
}
