package org.shearproof.solver.layer;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * The outer flow at one point of a march, in Görtler's variables. One solve owns one, and moves it along.
 *
 * <pre>ξ = ∫ ue dx,   η = y ue / √(2νξ),   t = ln(x − origin)</pre>
 *
 * The origin is the leading edge. A layer that enters with a given thickness is first grown on a flat plate, whose
 * length is known, and with it the origin, only at {@link #enter}.
 */
@API(status = INTERNAL)
public final class Edge {
    private final LayerProblem problem;
    private boolean onPlate;
    private double origin;
    private double xiAtEntry;

    private double time = Double.NaN;
    private double x;
    private double speed;
    private double xi;
    private double rate;
    private double beta;
    private double blowing;
    private double reynolds;
    private double intermittency;

    Edge(LayerProblem problem) {
        this.problem = problem;
        onPlate = problem.enters();
    }

    /** A fresh eddy viscosity with this case's constants. */
    public EddyViscosity eddyViscosity() {
        return new EddyViscosity(problem.model());
    }

    public void moveTo(double t) {
        if (t == time) {
            return;
        }
        time = t;
        double distance = StrictMath.exp(t);
        EdgeFlow flow = problem.flow();
        x = onPlate ? problem.startX() : Math.max(problem.startX(), Math.min(problem.length(), origin + distance));
        speed = flow.speed(x);
        xi = onPlate ? speed * distance : xiAtEntry + flow.xi(x);
        rate = distance * speed / xi;
        reynolds = Math.sqrt(2 * xi / problem.viscosity());
        beta = onPlate ? 0 : 2 * (xi / speed) * (flow.slope(x) / speed);
        blowing = onPlate ? 0 : reynolds * flow.wallSpeed(x) / speed;
        intermittency = problem.transition().intermittency(x, speed);
    }

    /** Ends the flat plate at t, which becomes {@code start-x}. */
    void enter(double t) {
        double distance = StrictMath.exp(t);
        onPlate = false;
        origin = problem.startX() - distance;
        xiAtEntry = problem.flow().speed(problem.startX()) * distance;
        time = Double.NaN;
        moveTo(t);
    }

    double timeAt(double position) {
        return StrictMath.log(position - origin);
    }

    double origin() {
        return origin;
    }

    double x() {
        return x;
    }

    double speed() {
        return speed;
    }

    double xi() {
        return xi;
    }

    /** d ln ξ / dt. */
    public double rate() {
        return rate;
    }

    /** Hartree's pressure gradient, (2ξ/ue) due/dξ. */
    public double beta() {
        return beta;
    }

    /** The wall velocity, as R v_w / ue. */
    public double blowing() {
        return blowing;
    }

    /** R = √(2ξ/ν), so that y ue / ν = R η. */
    public double reynolds() {
        return reynolds;
    }

    /** The fraction of the time for which the layer is turbulent. */
    public double intermittency() {
        return intermittency;
    }
}
