package org.shearproof.solver.rans;

import static org.shearproof.solver.rans.Section.FIRST;
import static org.shearproof.solver.rans.Section.FLOW;
import static org.shearproof.solver.rans.Section.PRODUCT;
import static org.shearproof.solver.rans.Section.SECOND;
import static org.shearproof.solver.rans.Section.SLOPE;
import static org.shearproof.solver.rans.Section.U;
import static org.shearproof.solver.rans.Section.UNKNOWNS;

import java.util.Arrays;

/** A model's terms at every node of a section, and their derivatives, which are taken by differences. */
final class ModelTerms {
    /** The unknowns at a node on which its terms depend. */
    static final int[] ARGUMENTS = {SLOPE, PRODUCT, FIRST, SECOND};

    private static final double NUDGE = 1e-7;

    /** A term's values by node, and its derivatives by unknown and node. */
    record Term(double[] value, double[][] by) {
        static Term of(int nodes) {
            return new Term(new double[nodes], new double[UNKNOWNS][nodes]);
        }
    }

    /** By equation. That of u is the eddy viscosity alone, which ν would round away near a wall. */
    final Term[] diffusivity = new Term[UNKNOWNS];

    final Term[] source = new Term[UNKNOWNS];

    private final TurbulenceModel model;
    private final boolean hasOmega;
    private final Point point = new Point();

    ModelTerms(TurbulenceModel model, double viscosity, int nodes) {
        this.model = model;
        hasOmega = model instanceof KOmega;
        point.viscosity = viscosity;
        Arrays.setAll(diffusivity, f -> Term.of(nodes));
        Arrays.setAll(source, f -> Term.of(nodes));
    }

    /** The eddy viscosity at a node, as last evaluated. */
    double eddyViscosity(int node) {
        return diffusivity[U].value[node];
    }

    void evaluate(Section section, double gridGrowth) {
        Grid grid = section.grid;
        for (int j = 0; j <= grid.last(); j++) {
            point.distance = grid.wallDistance(j);
            point.shear = Math.abs(section.values[SLOPE][j]);
            point.first = section.values[FIRST][j];
            point.second = section.values[SECOND][j];
            point.gradientProduct = section.values[PRODUCT][j];
            point.hoopStrain = grid.shape == Grid.Shape.ROUND_JET && j > 0 ? hoopStrain(section, j, gridGrowth) : 0;
            if (point.distance == 0) {
                evaluateOnWall(grid.y[1]);
            } else {
                evaluateAt(j, Math.signum(section.values[SLOPE][j]));
            }
        }
    }

    private static double hoopStrain(Section section, int j, double gridGrowth) {
        double[] flow = section.values[FLOW];
        double r = section.grid.y[j];
        // The mean over the faces is weighted so that it is exact near the axis, where the flow goes as r².
        double faces = Math.pow(section.grid.area[j - 1], 2)
                + (j == section.grid.last() ? r * r : Math.pow(section.grid.area[j], 2));
        return (flow[j - 1] + flow[j]) / faces + section.u[j] * gridGrowth;
    }

    /** Only the molecular part of each diffusivity is left on a wall. The model gives it for vanishing turbulence. */
    private void evaluateOnWall(double firstHeight) {
        point.distance = firstHeight;
        model.evaluate(point);
        diffusivity[FIRST].value[0] = point.firstDiffusivity;
        diffusivity[SECOND].value[0] = point.secondDiffusivity;
    }

    private void evaluateAt(int j, double slopeSign) {
        model.evaluate(point);
        diffusivity[U].value[j] = point.eddyViscosity;
        diffusivity[FIRST].value[j] = point.firstDiffusivity;
        diffusivity[SECOND].value[j] = point.secondDiffusivity;
        source[FIRST].value[j] = point.firstSource;
        source[SECOND].value[j] = point.secondSource;

        double shear = point.shear;
        point.shear = shear * (1 + NUDGE);
        differentiate(j, SLOPE, slopeSign * shear * NUDGE);
        point.shear = shear;

        double first = point.first;
        point.first = first * (1 + NUDGE);
        differentiate(j, FIRST, first * NUDGE);
        point.first = first;

        if (hasOmega) {
            double second = point.second;
            point.second = second * (1 + NUDGE);
            differentiate(j, SECOND, second * NUDGE);
            point.second = second;
        }

        double product = point.gradientProduct;
        point.gradientProduct = product * (1 + NUDGE);
        differentiate(j, PRODUCT, product * NUDGE);
    }

    private void differentiate(int j, int unknown, double step) {
        model.evaluate(point);
        double perStep = Math.abs(step) < Double.MIN_NORMAL ? 0 : 1 / step;
        diffusivity[U].by[unknown][j] = (point.eddyViscosity - diffusivity[U].value[j]) * perStep;
        diffusivity[FIRST].by[unknown][j] = (point.firstDiffusivity - diffusivity[FIRST].value[j]) * perStep;
        diffusivity[SECOND].by[unknown][j] = (point.secondDiffusivity - diffusivity[SECOND].value[j]) * perStep;
        source[FIRST].by[unknown][j] = (point.firstSource - source[FIRST].value[j]) * perStep;
        source[SECOND].by[unknown][j] = (point.secondSource - source[SECOND].value[j]) * perStep;
    }
}
