package org.shearproof.solver.galerkin;

import org.shearproof.flow.march.Start;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;

/** Samples the start of a march onto a mesh. */
record FirstSection(Layer layer, Start start) {
    /** The mesh depends on the extent of the profile that it samples, so a few rounds fit one to the other. */
    Section fitted(boolean jet) {
        double x = layer.course().from();
        double edgeVelocity = layer.course().edgeVelocityAt(x);
        double outerLength = start.outerLength(edgeVelocity, jet);
        double extent = start.reach(edgeVelocity, jet, 0.02);
        Section section = sample(x, extent, outerLength);
        for (int i = 0; i < 3; i++) {
            section = sample(x, layer.extent(section), outerLength);
        }
        return section;
    }

    private Section sample(double x, double extent, double outerLength) {
        Layer.Wall wall = layer.wall();
        double first = wall == null ? 0 : firstPoint(wall, layer.viscosity(), extent);
        Section section = new Section(x, layer.course().edgeVelocityAt(x), layer.mesh(first, extent));
        double[] y = section.mesh.y;
        for (int j = 0; j < y.length; j++) {
            section.u[j] = start.speed(y[j]);
        }
        if (layer.closure() == null) {
            return section;
        }
        double ambient = layer.ambientK(layer.velocityDifference(section));
        for (int j = 0; j < y.length; j++) {
            double length = wall == null ? outerLength : Math.min(outerLength, wall.law().kappa * y[j]);
            section.k[j] = start.energy(y[j], length, section.edgeVelocity) + ambient;
            section.epsilon[j] = start.dissipation(y[j], length, section.k[j], ambient);
        }
        return section;
    }

    private double firstPoint(Layer.Wall wall, double viscosity, double extent) {
        double y = 0.05 * extent;
        for (int i = 0; i < 20; i++) {
            if (!(start.speed(y) > 0)) {
                throw new BadInputException("the starting profile is at rest at y = " + Numbers.brief(y));
            }
            y = wall.firstPoint(viscosity / wall.law().frictionVelocity(start.speed(y), y), extent);
        }
        if (y > extent / 2) {
            throw new BadInputException("the first point, at y = " + Numbers.brief(y)
                    + ", is more than half way across " + "the starting layer: lower wall-y-plus or wall-distance");
        }
        return y;
    }
}
