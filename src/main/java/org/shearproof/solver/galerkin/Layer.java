package org.shearproof.solver.galerkin;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shearproof.flow.march.Course;

/**
 * A thin shear layer that is to be marched, and the meshes that follow its growth.
 *
 * @param closure null for laminar flow
 * @param wall null for a free jet, whose mesh starts on the axis
 * @param ambient the turbulence intensity outside the layer, on the layer's velocity difference
 */
record Layer(
        Mesh.Metric metric,
        double viscosity,
        Course course,
        @Nullable Closure closure,
        @Nullable Wall wall,
        double ambient,
        int elements) {

    /** The mesh reaches this many times the layer's extent. */
    private static final double MARGIN = 1.6;

    /** The layer extends to where its velocity difference and its k are about this part of their largest. */
    private static final double FAINT = 0.03;

    private static final double WALL_GRADING = 12;

    /**
     * A wall, and the height of the first point above it.
     *
     * @param distance the height, or NaN to follow {@code yPlus}
     * @param yPlus the height in wall units, or NaN for 50, held within a tenth of the layer
     */
    record Wall(WallLaw law, double distance, double yPlus) {
        double firstPoint(double wallUnit, double extent) {
            if (!Double.isNaN(distance)) {
                return distance;
            }
            return Double.isNaN(yPlus)
                    ? Math.min(GalerkinKeys.FIRST_Y_PLUS * wallUnit, 0.1 * extent)
                    : yPlus * wallUnit;
        }
    }

    /** A mesh from the first point to well outside a layer of this extent. */
    Mesh mesh(double first, double extent) {
        DoubleUnaryOperator map;
        if (wall != null) {
            map = Mesh.graded(first, MARGIN * extent, WALL_GRADING);
        } else if (closure != null) {
            map = Mesh.uniform(0, MARGIN * extent);
        } else {
            // A laminar jet has no edge. The plane one dies away exponentially, and the round one only as y⁻⁴.
            map = Mesh.flared(extent / 2, (metric.equals(Mesh.Metric.ROUND) ? 16 : 5) * extent);
        }
        return new Mesh(elements, metric, map);
    }

    /** The largest difference from the edge velocity, counting the wall's. */
    double velocityDifference(Section section) {
        double excess = Section.largest(section.u) - section.edgeVelocity;
        return wall == null ? excess : Math.max(excess, section.edgeVelocity);
    }

    /** How far the layer reaches. It is an integral, and not a crossing, so that the mesh moves smoothly. */
    double extent(Section section) {
        double[] y = section.mesh.y;
        double speed = velocityDifference(section);
        double energy = Section.largest(section.k);
        double extent = y[0];
        double before = 0;
        for (int j = y.length - 1; j >= 0; j--) {
            double du = (section.u[j] - section.edgeVelocity) / speed;
            double dk = closure == null ? 0 : (section.k[j] - section.k[y.length - 1]) / energy;
            double size = du * du + dk * dk;
            double inside = Math.max(before, size / (size + FAINT * FAINT));
            extent += j == y.length - 1 ? 0 : (before + inside) / 2 * (y[j + 1] - y[j]);
            before = inside;
        }
        return extent;
    }

    double ambientK(double velocityDifference) {
        return 1.5 * ambient * ambient * velocityDifference * velocityDifference;
    }
}
