package org.shearproof.solver.rans;

import java.util.List;
import java.util.stream.Stream;
import org.shearproof.flow.BadKeyException;
import org.shearproof.flow.Curve;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.Keys;
import org.shearproof.flow.Model;
import org.shearproof.flow.Range;
import org.shearproof.flow.RefusalException;
import org.shearproof.flow.march.Course;

/** The keys that all the flows of this method share, and the reading of them. */
final class RansKeys {
    static final String METHOD = "rans";

    /** It is tried last, and only for a case that names one of its models. */
    static final int RANK = 200;

    static final List<Model> MODELS =
            List.of(SpalartAllmaras.MODEL, MenterSst.OF_1994, MenterSst.OF_2003, Wilcox2006.MODEL);

    static final Key<Double> MAX_STEP = Key.number(
                    "max-step",
                    "",
                    Range.between(1e-4, 0.5),
                    "The longest step, in the logarithm of the distance marched.")
            .orElse(0.05)
            .numerical();

    private static final int MOST_CELLS = 50_000;
    private static final Key<String> MODEL = Model.choice(MODELS);
    private static final Key<Integer> CELLS = Key.integer(
                    "cells",
                    20,
                    MOST_CELLS,
                    "Cells across the flow. By default there are more at higher Reynolds numbers.")
            .numerical();
    private static final Key<Double> TOLERANCE = Key.number(
                    "tolerance",
                    "",
                    Range.between(1e-10, 1e-2),
                    "The relative correction at which Newton's method stops: 1e-6 in a duct, 1e-3 in a march.")
            .numerical();

    private RansKeys() {}

    /** A flow's own keys, then those of the models and the grid. */
    static List<Key<?>> with(List<Key<?>> flow, Key<?>... own) {
        List<Key<?>> choices = List.of(MODEL, SpalartAllmaras.VARIANT);
        List<Key<?>> numerical = List.of(CELLS, TOLERANCE);
        return Stream.of(flow, List.of(own), choices, Model.constantsOf(MODELS), numerical)
                .flatMap(List::stream)
                .toList();
    }

    static TurbulenceModel model(Inputs inputs) {
        String name = inputs.find(MODEL)
                .orElseThrow(() -> new RefusalException("it needs a model, one of " + MODEL.accepts()));
        if (name.equals(SpalartAllmaras.MODEL.name())) {
            return new SpalartAllmaras(inputs);
        }
        return name.equals(Wilcox2006.MODEL.name())
                ? new Wilcox2006(inputs)
                : new MenterSst(inputs, name.equals(MenterSst.OF_2003.name()));
    }

    static int cells(Inputs inputs, double usual) {
        // A multiple of four halves and quarters exactly, so that a grid series has the ratios that it states.
        int cells = Keys.refined(inputs, CELLS, inputs.get(CELLS, 4 * (int) Math.ceil(usual / 4)), MOST_CELLS);
        if (cells < 10) {
            throw new BadKeyException(
                    Keys.REFINE.name(), "cells times refine comes to " + cells + ", and must be 10 or more");
        }
        return cells;
    }

    static ShearLayer layer(
            Inputs inputs,
            Physics physics,
            Grid.Shape shape,
            Course course,
            Curve wallVelocity,
            ShearLayer.Surroundings surroundings,
            double usualCells) {
        double maxStep = inputs.get(MAX_STEP) / inputs.get(Keys.REFINE);
        return new ShearLayer(
                physics,
                shape,
                course,
                wallVelocity,
                surroundings,
                cells(inputs, usualCells),
                maxStep,
                tolerance(inputs, 1e-3));
    }

    static double tolerance(Inputs inputs, double usual) {
        return inputs.get(TOLERANCE, usual);
    }
}
