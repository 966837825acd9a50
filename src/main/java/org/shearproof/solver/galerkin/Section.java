package org.shearproof.solver.galerkin;

/** The flow across one station: u, k and ε at the nodes of a mesh. Without a turbulence model, k and ε are zero. */
final class Section {
    static final int U = 0;
    static final int K = 1;
    static final int EPSILON = 2;

    final double x;
    final double edgeVelocity;
    final Mesh mesh;
    final double[] u;
    final double[] k;
    final double[] epsilon;

    /** The three fields, by {@link #U}, {@link #K} and {@link #EPSILON}. */
    final double[][] fields;

    Section(double x, double edgeVelocity, Mesh mesh) {
        this.x = x;
        this.edgeVelocity = edgeVelocity;
        this.mesh = mesh;
        fields = new double[3][mesh.nodes()];
        u = fields[U];
        k = fields[K];
        epsilon = fields[EPSILON];
    }

    double frictionVelocity(WallLaw wall) {
        return wall.frictionVelocity(u[0], mesh.y[0]);
    }

    /** ∫ u dy between the wall and the first point. */
    double wallFlow(WallLaw wall) {
        return mesh.y[0] * u[0] * wall.meanSpeed(wall.yPlus(mesh.y[0], frictionVelocity(wall)));
    }

    /** ∫ u² dy over the same. */
    double wallMomentum(WallLaw wall) {
        return mesh.y[0] * u[0] * u[0] * wall.meanSquare(wall.yPlus(mesh.y[0], frictionVelocity(wall)));
    }

    static double largest(double[] values) {
        double largest = values[0];
        for (double value : values) {
            largest = value > largest ? value : largest;
        }
        return largest;
    }
}
