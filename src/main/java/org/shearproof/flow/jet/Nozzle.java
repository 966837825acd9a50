package org.shearproof.flow.jet;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.shearproof.flow.BadKeyException;
import org.shearproof.table.Numbers;

/** The velocity profile that leaves a nozzle. */
final class Nozzle {
    /** The thickness of the nozzle's shear layers, as a part of the distance from the axis or wall to its lip. */
    private static final double LIP = 0.15;

    private static final int PANELS = 100;

    private Nozzle() {}

    /** A top hat with rounded shoulders, just wide enough to carry the nozzle's excess momentum. */
    static DoubleUnaryOperator profile(JetKind kind, double slot, double speed, double edgeVelocity) {
        if (speed <= edgeVelocity) {
            throw new BadKeyException(
                    JetCase.JET_VELOCITY.name(),
                    "jet-velocity, " + Numbers.brief(speed) + ", must exceed the edge velocity, "
                            + Numbers.brief(edgeVelocity));
        }
        boolean onWall = kind == JetKind.WALL;
        boolean round = kind == JetKind.ROUND;
        double lip = onWall ? slot : slot / 2;
        double thickness = LIP * lip;
        DoubleFunction<DoubleUnaryOperator> hat = width -> y -> edgeVelocity
                + (speed - edgeVelocity)
                        / 2
                        * (Math.tanh((width - y) / thickness) + Math.tanh((width + y) / thickness));
        double wanted = speed * (speed - edgeVelocity) * lip * (round ? lip / 2 : 1);
        double part = new BrentSolver(1e-13)
                .solve(100, p -> momentum(hat.apply(p * lip), edgeVelocity, 4 * lip, round) / wanted - 1, 0.5, 1.5);
        DoubleUnaryOperator free = hat.apply(part * lip);
        return onWall ? y -> free.applyAsDouble(y) * Math.pow(Math.tanh(y / thickness), 1.0 / 7) : free;
    }

    /** ∫ u (u − ue) dy, or ∫ u (u − ue) y dy in a round jet. */
    private static double momentum(DoubleUnaryOperator speed, double edgeVelocity, double reach, boolean round) {
        double panel = reach / PANELS;
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(4, 0, panel);
        return IntStream.range(0, PANELS)
                .mapToDouble(i -> rule.integrate(offset -> {
                    double y = i * panel + offset;
                    double u = speed.applyAsDouble(y);
                    return u * (u - edgeVelocity) * (round ? y : 1);
                }))
                .sum();
    }
}
