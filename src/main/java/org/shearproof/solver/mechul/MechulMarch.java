package org.shearproof.solver.mechul;

import java.util.stream.IntStream;
import org.shearproof.flow.Curve;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.solver.mechul.SplineStation.Condition;
import org.shearproof.table.Numbers;

/**
 * Finds the pressure gradient that gives a prescribed wall shear (Kaufman and Hoffman 1984).
 *
 * <pre>f‴ + f f″ + β (1 − f′²) = 2ξ (f′ ∂f′/∂ξ − f″ ∂f/∂ξ),   f″(ξ, 0) = S(ξ)</pre>
 *
 * Equal steps, by three-point backward differences after a two-point first step: second order in ξ.
 *
 * @param beta β at each station, from ξ = 0
 * @param iterations the Newton iterations at each
 * @param profile the layer at the station that was asked for
 * @param edgeShear the largest shear that was left at the edge of the grid
 */
record MechulMarch(double length, double[] beta, double[] iterations, Layer profile, double edgeShear) {
    /** Marches from a guess at the similar layer. */
    static MechulMarch of(
            Curve shear, double length, int steps, SplineStation station, Layer similar, double profileAt) {
        double[] beta = new double[steps + 1];
        double[] iterations = new double[steps + 1];
        Layer previous = similar;
        Layer older = previous;
        Layer profile = previous.plus(-1, previous);
        double edgeShear = 0;
        for (int i = 0; i <= steps; i++) {
            double xi = length * i / steps;
            // With equal steps, ξ/Δξ is the number of the station.
            station.differences(i > 1 ? 1.5 * i : i, i > 1 ? -2.0 * i : -i, previous, i > 1 ? 0.5 * i : 0, older);
            Layer guess = i > 1 ? previous.plus(1, previous.plus(-1, older)) : previous;
            Layer layer = station.solve(guess, new Condition(true, shear.value(xi), 0))
                    .orElseThrow(() ->
                            new NoSolutionException("Newton's method did not converge at xi = " + Numbers.brief(xi)));
            beta[i] = layer.beta();
            iterations[i] = station.corrections().length;
            edgeShear = Math.max(edgeShear, layer.edgeShear());
            double weight = weight(i, profileAt / length * steps, steps);
            profile = weight == 0 ? profile : profile.plus(weight, layer);
            older = previous;
            previous = layer;
        }
        return new MechulMarch(length, beta, iterations, profile, edgeShear);
    }

    int steps() {
        return beta.length - 1;
    }

    /** A quantity that is known at the stations, at any ξ. */
    double at(double xi, double[] values) {
        double position = xi / length * steps();
        double sum = 0;
        for (int i = Math.max(0, (int) position - 3); i <= Math.min(steps(), (int) position + 3); i++) {
            sum += weight(i, position, steps()) * values[i];
        }
        return sum;
    }

    /** The greatest difference in β from a march with as many steps, or twice as many. */
    double distanceTo(MechulMarch finer) {
        int stride = finer.steps() / steps();
        return IntStream.rangeClosed(0, steps())
                .mapToDouble(i -> Math.abs(beta[i] - finer.beta[stride * i]))
                .max()
                .orElseThrow();
    }

    /** A station's weight in the cubic through the four stations nearest to a position, which is counted in steps. */
    private static double weight(int station, double position, int steps) {
        int first = Math.max(0, Math.min(steps - 3, (int) position - 1));
        int last = Math.min(steps, first + 3);
        double weight = station < first || station > last ? 0 : 1;
        for (int other = first; other <= last; other++) {
            weight *= other == station ? 1 : (position - other) / (station - other);
        }
        return weight;
    }
}
