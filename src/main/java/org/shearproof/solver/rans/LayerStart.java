package org.shearproof.solver.rans;

import java.util.Optional;
import org.shearproof.flow.Curve;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.march.Course;
import org.shearproof.flow.march.Start;
import org.shearproof.solver.rans.TurbulenceModel.Turbulence;

/** The first section of a boundary layer, and the origin from which its steps are reckoned. */
record LayerStart(Section section, double origin) {
    /** The march from a leading edge begins at this Re_x or below, before any model stirs. */
    private static final double FIRST_RE_X = 100;

    /** Blasius's shape factor is 2.59, and a turbulent plate's is below 2 even at the least Re_θ. */
    private static final double LAMINAR_SHAPE = 2.4;

    /** Where to begin so that the starting profile is forgotten by {@code wanted}, the first position that matters. */
    static double nearLeadingEdge(ShearLayer layer, Turbulence outside, double wanted) {
        Course course = layer.course();
        double viscosity = startingViscosity(layer, outside);
        double x = 2e-4 * wanted;
        // Each round is exact in a uniform stream, and draws nearer in a wedge flow.
        for (int i = 0; i < 50 && course.edgeVelocityAt(x) * x > 1.001 * FIRST_RE_X * viscosity; i++) {
            x = Math.max(x / 2, FIRST_RE_X * viscosity / course.edgeVelocityAt(x));
        }
        return x;
    }

    /** What the first Re_x is reckoned on. Under a turbulent stream a layer is laminar only nearer its leading edge. */
    private static double startingViscosity(ShearLayer layer, Turbulence outside) {
        double viscosity = layer.physics().viscosity();
        return viscosity / (1 + layer.stirring(outside) / viscosity);
    }

    /** A laminar layer at x, as a sine of about Blasius's momentum thickness, under the free stream's turbulence. */
    static LayerStart laminar(ShearLayer layer, double x, Turbulence outside) {
        double speed = layer.course().edgeVelocityAt(x);
        double thickness = 4.86 * Math.sqrt((layer.physics().viscosity() + layer.stirring(outside)) * x / speed);
        Section section = sine(layer, x, new ShearLayer.Scales(thickness, thickness), thickness, outside);
        return new LayerStart(sine(layer, x, layer.scales(section), thickness, outside), 0);
    }

    private static Section sine(
            ShearLayer layer, double x, ShearLayer.Scales scales, double thickness, Turbulence outside) {
        Section section = new Section(x, layer.grid(scales));
        double speed = layer.course().edgeVelocityAt(x);
        for (int j = 1; j < section.u.length; j++) {
            double y = section.grid.y[j];
            double ratio = Math.sin(Math.PI / 2 * Math.min(1, y / thickness));
            double fade = Math.exp(-2 * y * y / (thickness * thickness));
            section.u[j] = speed * ratio;
            section.set(
                    j,
                    new Turbulence(
                            outside.first() * ratio,
                            outside.second() + fade * layer.physics().sublayerOmega(y)));
        }
        // The free stream decays from this value, so it must have none of the wall's ω.
        section.set(section.grid.last(), outside);
        return section;
    }

    /** The model's own flat-plate layer, grown to a momentum thickness and put at the start of the course. */
    static LayerStart grown(ShearLayer layer, double theta, Turbulence outside) {
        double from = layer.course().from();
        double speed = layer.course().edgeVelocityAt(from);
        double viscosity = layer.physics().viscosity();
        // A laminar plate would reach the thickness in under a quarter of this length.
        Course plate = new Course(
                0, 10 * theta * theta * speed / viscosity, Curve.of(speed), Optional.empty(), Optional.empty());
        ShearLayer upstream = layer.along(plate, new FreeStream(layer.physics().model(), plate, outside));
        Section first = laminar(upstream, FIRST_RE_X * startingViscosity(layer, outside) / speed, outside)
                .section();
        Section section = new March(upstream, first, 0).until(Section::momentumThickness, theta);
        if (section.displacementThickness() > LAMINAR_SHAPE * theta) {
            throw new NoSolutionException(
                    "the model's own plate is still laminar at start-theta: raise the turbulence of the free stream, or start from the leading edge");
        }
        return new LayerStart(section.movedTo(from), from - 5 * ShearLayer.extent(section));
    }

    static LayerStart measured(ShearLayer layer, Start start) {
        FirstSection first = new FirstSection(layer, start, false);
        return new LayerStart(first.fitted(), first.origin());
    }
}
