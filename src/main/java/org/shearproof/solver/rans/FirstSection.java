package org.shearproof.solver.rans;

import static org.shearproof.numerics.BlockThomas.at;
import static org.shearproof.solver.rans.Section.U;

import java.util.Arrays;
import org.shearproof.flow.march.Start;
import org.shearproof.solver.rans.TurbulenceModel.Turbulence;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;

/**
 * Puts a nozzle's or a measured profile onto a grid. The model gets the k of the {@link Start}, and ν_t = 0.09 k²/ε.
 * Measurements seldom reach into the sublayer, so below y⁺ = 30 the law of the wall takes over.
 */
record FirstSection(ShearLayer layer, Start start, boolean jet) {
    private static final double MATCHED_Y_PLUS = 30;

    /** Where the law of the wall meets the start, and the friction velocity that makes it do so. */
    private record WallLayer(double height, double uTau) {}

    /** Upstream by the distance in which the starting shear layer changes appreciably. */
    double origin() {
        double x = layer.course().from();
        return x - 5 * start.shearWidth(layer.course().edgeVelocityAt(x), jet);
    }

    /** The grid depends on the extent of the profile that it samples, so a few rounds fit one to the other. */
    Section fitted() {
        double edgeVelocity = layer.course().edgeVelocityAt(layer.course().from());
        double extent = start.reach(edgeVelocity, jet, 0.02);
        double outerLength = start.outerLength(edgeVelocity, jet);
        WallLayer wall = layer.shape().hasWall() ? wallLayer(extent) : new WallLayer(0, 0);
        Section section =
                sample(new ShearLayer.Scales(extent, layer.physics().viscosity() / wall.uTau()), wall, outerLength);
        for (int i = 0; i < 3; i++) {
            section = sample(layer.scales(section), wall, outerLength);
        }
        return section;
    }

    private WallLayer wallLayer(double extent) {
        double viscosity = layer.physics().viscosity();
        double height = 0.1 * extent;
        double yPlus = MATCHED_Y_PLUS;
        double uTau = 0;
        for (int i = 0; i < 40; i++) {
            if (!(start.speed(height) > 0)) {
                throw new BadInputException("the starting profile is at rest at y = " + Numbers.brief(height));
            }
            uTau = Math.sqrt(start.speed(height) / Physics.uPlus(yPlus) * yPlus * viscosity / height);
            height = Math.min(0.1 * extent, MATCHED_Y_PLUS * viscosity / uTau);
            yPlus = height * uTau / viscosity;
        }
        return new WallLayer(height, uTau);
    }

    private Section sample(ShearLayer.Scales scales, WallLayer wall, double outerLength) {
        Physics physics = layer.physics();
        Section section = new Section(layer.course().from(), layer.grid(scales));
        double[] y = section.grid.y;
        int last = section.grid.last();
        double edgeVelocity = layer.course().edgeVelocityAt(section.x);
        Arrays.setAll(
                section.u,
                j -> y[j] < wall.height()
                        ? wall.uTau() * Physics.uPlus(y[j] * wall.uTau() / physics.viscosity())
                        : start.speed(y[j]));
        section.u[last] = edgeVelocity;
        Turbulence outside = layer.surroundings().at(section.x, section);
        for (int j = layer.shape().hasWall() ? 1 : 0; j < last; j++) {
            double at = Math.max(y[j], wall.height());
            double length = layer.shape().hasWall() ? Math.min(outerLength, Physics.KAPPA * at) : outerLength;
            // The least k keeps ν_t finite outside the layer, where it then counts for nothing.
            double k =
                    Math.max(start.energy(at, length, edgeVelocity), 1e-20 * section.largest(U) * section.largest(U));
            double eddyViscosity = 0.09
                    * k
                    * k
                    / Math.max(start.dissipation(at, length, k, 0), Start.equilibriumDissipation(k, 100 * length));
            Turbulence own = layer.shape().hasWall()
                    ? physics.damped(k, eddyViscosity * y[j] / at, y[j], wall.uTau())
                    : physics.model().matching(k, eddyViscosity);
            section.set(
                    j, merged(own, outside, wall.height() > 0 ? Math.min(1, Math.pow(y[j] / wall.height(), 3)) : 1));
        }
        section.set(last, outside);
        return section;
    }

    /** Adds a share of the outer turbulence to the layer's. Each brings its ω in proportion to its k. */
    private static Turbulence merged(Turbulence own, Turbulence outside, double share) {
        double added = share * outside.first();
        double sum = own.first() + added;
        return new Turbulence(sum, (own.first() * own.second() + added * outside.second()) / sum);
    }
}
