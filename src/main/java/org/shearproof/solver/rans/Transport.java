package org.shearproof.solver.rans;

import static org.shearproof.numerics.BlockThomas.at;
import static org.shearproof.numerics.BlockThomas.right;
import static org.shearproof.solver.rans.Section.FIRST;
import static org.shearproof.solver.rans.Section.FLOW;
import static org.shearproof.solver.rans.Section.PRODUCT;
import static org.shearproof.solver.rans.Section.SECOND;
import static org.shearproof.solver.rans.Section.SLOPE;
import static org.shearproof.solver.rans.Section.U;
import static org.shearproof.solver.rans.Section.UNKNOWNS;

import java.util.Arrays;
import org.shearproof.numerics.BlockThomas;
import org.shearproof.solver.rans.TurbulenceModel.Turbulence;
import org.shearproof.table.Column;
import org.shearproof.table.Table;

/**
 * The finite-volume equations of one section, linearised for Newton's method. Every flow and model goes through here.
 *
 * <pre>
 * ∂(rʲ u)/∂x + ∂(rʲ v)/∂y = 0
 * u ∂φ/∂x + v ∂φ/∂y = source + r⁻ʲ ∂/∂y (rʲ Γ ∂φ/∂y),   φ = u and the model's variables</pre>
 *
 * Differences are central, and of second order. They turn upwind only where convection across a cell outweighs
 * diffusion, which is at the sharp edge of the turbulence. The matrix is exact but for the sources' weak
 * dependence on the hoop strain.
 */
final class Transport {
    /** ω on the wall, over its asymptote at the first node. The solution does not depend on it. */
    private static final double WALL_OMEGA = 10;

    private final TurbulenceModel model;
    private final double viscosity;
    private final Forcing forcing;
    private final ModelTerms terms;
    private final BlockThomas system;
    private final int lastEquation;

    Transport(TurbulenceModel model, double viscosity, Forcing forcing, BlockThomas system) {
        this.model = model;
        this.viscosity = viscosity;
        this.forcing = forcing;
        this.system = system;
        terms = new ModelTerms(model, viscosity, forcing.earlierFlow.length);
        lastEquation = model instanceof KOmega ? SECOND : FIRST;
    }

    /** Makes a guess meet the wall's conditions, and gives it the slopes and the cross flow of its own u. */
    void complete(Section section) {
        Grid grid = section.grid;
        if (grid.shape.hasWall()) {
            section.u[0] = 0;
            section.set(0, new Turbulence(0, wallAsymptote(grid, 0)));
        }
        for (int j = 0; j <= grid.last(); j++) {
            section.values[SLOPE][j] = slope(section, j);
            section.values[FLOW][j] = flow(section, j);
        }
    }

    /**
     * Fills the system whose solution is Newton's correction.
     *
     * @param damping one over a step in pseudo-time, on the time scale of the turbulence at each node
     */
    void linearise(Section section, double damping) {
        Grid grid = section.grid;
        for (int j = 0; j <= grid.last(); j++) {
            for (int f = 0; f < UNKNOWNS; f++) {
                Arrays.fill(system.equation(j, f), 0);
            }
            defineSlope(section, j);
            defineProduct(section, j);
            conserveMass(section, j);
        }
        terms.evaluate(section, forcing.gridGrowth);
        for (int f = U; f < UNKNOWNS; f++) {
            for (int j = 0; f <= lastEquation && j < grid.last(); j++) {
                addFace(section, f, j);
            }
            for (int j = 0; j <= grid.last(); j++) {
                if (f > lastEquation
                        || (j == 0 && grid.shape.hasWall())
                        || (j == grid.last() && grid.shape.endsInStream())) {
                    hold(f, j);
                } else {
                    addInertia(section, f, j);
                    if (f != U) {
                        addSource(section, f, j, damping);
                    }
                }
            }
        }
        for (int j = 1; lastEquation == SECOND && grid.shape.hasWall() && j < grid.last(); j++) {
            system.equation(j, SECOND)[right()] += wallCorrection(grid, j);
        }
    }

    /** The mean of the slopes at the two faces. A slope taken at each face would let a limiter leave a sawtooth in u undamped. */
    private static double slope(Section section, int j) {
        double[] u = section.u;
        double[] perLength = section.grid.perLength;
        return j == 0 || j == section.grid.last()
                ? 0
                : ((u[j] - u[j - 1]) * perLength[j - 1] + (u[j + 1] - u[j]) * perLength[j]) / 2;
    }

    private void defineSlope(Section section, int j) {
        double[] row = system.equation(j, SLOPE);
        row[at(0, SLOPE)] = 1;
        row[right()] = slope(section, j) - section.values[SLOPE][j];
        if (j > 0 && j < section.grid.last()) {
            double[] perLength = section.grid.perLength;
            row[at(-1, U)] = perLength[j - 1] / 2;
            row[at(0, U)] = (perLength[j] - perLength[j - 1]) / 2;
            row[at(1, U)] = -perLength[j] / 2;
        }
    }

    /**
     * Sets the gradient product, as the mean over the faces, where ω′/ω stays bounded across the sharpest front. It is
     * set afresh, and not corrected, since it is far from linear there.
     */
    private void defineProduct(Section section, int j) {
        double[] row = system.equation(j, PRODUCT);
        double[] first = section.values[FIRST];
        double[] omega = section.values[SECOND];
        int lowest = Math.max(0, j - 1);
        int highest = Math.min(j, section.grid.last() - 1);
        double product = 0;
        for (int face = lowest; face <= highest; face++) {
            double weight = section.grid.perLength[face] * section.grid.perLength[face] / (highest - lowest + 1);
            double rise = first[face + 1] - first[face];
            double byRise = 2 * weight * rise;
            if (lastEquation == SECOND) {
                double perMean = 2 / (omega[face] + omega[face + 1]);
                byRise = weight * (omega[face + 1] - omega[face]) * perMean;
                product += byRise * rise;
                row[at(face - j, SECOND)] += weight * rise * perMean * perMean * omega[face + 1];
                row[at(face - j + 1, SECOND)] -= weight * rise * perMean * perMean * omega[face];
            } else {
                product += weight * rise * rise;
            }
            row[at(face - j, FIRST)] += byRise;
            row[at(face - j + 1, FIRST)] -= byRise;
        }
        row[at(0, PRODUCT)] = 1;
        section.values[PRODUCT][j] = product;
    }

    /** What leaves a control volume through its upper face. */
    private double flow(Section section, int j) {
        double entering = j == 0 ? forcing.wallVelocity : section.values[FLOW][j - 1];
        return entering + forcing.earlierFlow[j] - forcing.flowWeight * section.grid.volume[j] * section.u[j];
    }

    private void conserveMass(Section section, int j) {
        double[] row = system.equation(j, FLOW);
        row[at(0, FLOW)] = 1;
        row[at(-1, FLOW)] = j == 0 ? 0 : -1;
        row[at(0, U)] = forcing.flowWeight * section.grid.volume[j];
        row[right()] = flow(section, j) - section.values[FLOW][j];
    }

    /** Diffusion and convection through the face between nodes j and j + 1. */
    private void addFace(Section section, int f, int j) {
        ModelTerms.Term gamma = terms.diffusivity[f];
        double geometry = section.grid.area[j] * section.grid.perLength[j];
        double mean = (f == U ? viscosity : 0) + (gamma.value()[j] + gamma.value()[j + 1]) / 2;
        // For u this is the logarithmic mean, to second order. It makes the rise of u exact in a log layer.
        double spread = f == U ? (gamma.value()[j + 1] - gamma.value()[j]) / (2 * mean) : 0;
        double diffusion = geometry * mean * (1 - spread * spread / 3);
        double halfFlow = section.values[FLOW][j] / 2;
        double rise = section.values[f][j + 1] - section.values[f][j];

        // (D⁴ + (W/2)⁴)^¼ is never below |W|/2, which keeps φ positive, and exceeds D only at fourth order.
        double peclet = halfFlow / diffusion;
        double boost = Math.sqrt(Math.sqrt(1 + peclet * peclet * peclet * peclet));
        double conductance = diffusion * boost;
        double byDiffusion = 1 / (boost * boost * boost);
        double byHalfFlow = peclet * peclet * peclet * byDiffusion;

        double[] below = system.equation(j, f);
        below[right()] += (conductance - halfFlow) * rise;
        below[at(0, f)] += conductance - halfFlow;
        below[at(1, f)] -= conductance - halfFlow;
        below[at(0, FLOW)] += (1 - byHalfFlow) * rise / 2;

        double[] above = system.equation(j + 1, f);
        above[right()] -= (conductance + halfFlow) * rise;
        above[at(0, f)] += conductance + halfFlow;
        above[at(-1, f)] -= conductance + halfFlow;
        above[at(-1, FLOW)] += (1 + byHalfFlow) * rise / 2;

        double byGamma = byDiffusion * geometry * rise / 2;
        double byLower = byGamma * (1 + spread * (spread + 2) / 3);
        double byUpper = byGamma * (1 + spread * (spread - 2) / 3);
        for (int unknown : ModelTerms.ARGUMENTS) {
            double[] slope = gamma.by()[unknown];
            below[at(0, unknown)] -= byLower * slope[j];
            below[at(1, unknown)] -= byUpper * slope[j + 1];
            above[at(-1, unknown)] += byLower * slope[j];
            above[at(0, unknown)] += byUpper * slope[j + 1];
        }
    }

    private void addInertia(Section section, int f, int j) {
        double[] row = system.equation(j, f);
        row[at(0, f)] += forcing.inertia[f][j];
        row[right()] += forcing.load[f][j] - forcing.inertia[f][j] * section.values[f][j];
    }

    private void addSource(Section section, int f, int j, double damping) {
        double[] row = system.equation(j, f);
        double volume = section.grid.volume[j];
        ModelTerms.Term source = terms.source[f];
        row[right()] += volume * source.value()[j];
        for (int unknown : ModelTerms.ARGUMENTS) {
            row[at(0, unknown)] -= volume * source.by()[unknown][j];
        }
        row[at(0, f)] += damping * volume * (Math.abs(section.values[SLOPE][j]) + Math.abs(source.by()[f][j]));
    }

    /** A boundary value, or a variable that the model lacks, gets no correction. */
    private void hold(int f, int j) {
        double[] row = system.equation(j, f);
        Arrays.fill(row, 0);
        row[at(0, f)] = 1;
    }

    /**
     * ω₀ = 6ν/(β y²) solves ν ω″ = β ω², but not its discrete form. Adding the difference as a source makes ω₀ exact, and
     * the scheme second order. Menter's wall value alone is of first order.
     */
    private double wallCorrection(Grid grid, int j) {
        double omega = wallAsymptote(grid, j);
        double curvature = (wallAsymptote(grid, j + 1) - omega) * grid.area[j] * grid.perLength[j]
                - (omega - wallAsymptote(grid, j - 1)) * grid.area[j - 1] * grid.perLength[j - 1];
        double y = grid.y[j];
        double ofPipe = grid.shape == Grid.Shape.PIPE ? 2 / (y * grid.radius(y)) : 0;
        return viscosity * (grid.volume[j] * omega * (6 / (y * y) + ofPipe) - curvature);
    }

    private double wallAsymptote(Grid grid, int j) {
        double y = grid.y[Math.max(j, 1)];
        return (j == 0 ? WALL_OMEGA : 1) * model.wallOmega() * viscosity / (y * y);
    }

    /** The columns {@code y u uv nut_over_nu} of a solved section, and {@code k omega} if the model has them. */
    Table profile(Section section) {
        terms.evaluate(section, 0);
        double[] uv = new double[section.u.length];
        double[] ratio = new double[uv.length];
        Arrays.setAll(uv, j -> 0 - terms.eddyViscosity(j) * section.values[SLOPE][j]);
        Arrays.setAll(ratio, j -> terms.eddyViscosity(j) / viscosity);
        Table table = Table.of(
                Column.of("y", section.grid.y),
                Column.of("u", section.u),
                Column.of("uv", uv),
                Column.of("nut_over_nu", ratio));
        return lastEquation == FIRST
                ? table
                : table.with(Column.of("k", section.values[FIRST])).with(Column.of("omega", section.values[SECOND]));
    }
}
