package org.shearproof.solver.rans;

import org.shearproof.flow.jet.JetCase;

/** A jet's largest speed, its height and the half-width, found between the nodes. */
record Peak(double speed, double height, double halfWidth) {
    static Peak of(Section section) {
        double[] y = section.grid.y;
        double[] u = section.u;
        int top = 0;
        for (int j = 1; j < u.length; j++) {
            top = u[j] > u[top] ? j : top;
        }
        double speed = u[top];
        double height = y[top];
        if (top > 0 && top < section.grid.last()) {
            // The parabola through three nodes has the slope of each chord at that chord's middle.
            double below = (u[top] - u[top - 1]) / (y[top] - y[top - 1]);
            double above = (u[top + 1] - u[top]) / (y[top + 1] - y[top]);
            double curvature = 2 * (above - below) / (y[top + 1] - y[top - 1]);
            height = (y[top - 1] + y[top]) / 2 - below / curvature;
            speed -= curvature / 2 * (height - y[top]) * (height - y[top]);
        }
        double half = JetCase.halfSpeed(section.x, section.edgeVelocity(), speed);
        int inside = section.grid.last();
        while (inside > top && u[inside] < half) {
            inside--;
        }
        double part = (u[inside] - half) / (u[inside] - u[inside + 1]);
        return new Peak(speed, height, y[inside] + part * (y[inside + 1] - y[inside]));
    }
}
