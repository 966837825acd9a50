package org.shearproof.solver.stokes;

import org.shearproof.numerics.SparsePattern;
import org.shearproof.solver.stokes.Domain.Kind;

/** What Badr's two finite-difference schemes share: over-relaxation for ψ, and Thom's vorticity on the walls. */
abstract class DifferenceScheme implements Scheme {
    final Equations equations;
    final double step;
    final double tolerance;
    final int[] solid;
    final int[] plate;
    final State old;
    final double[] poisson;
    final double[] transport;
    final OverRelaxation relaxation;

    private final Problem problem;
    private final int[] given;
    private final State older;
    private State latest;
    private int taken;

    DifferenceScheme(Problem problem, Equations equations, double step, double tolerance, double factor) {
        this.problem = problem;
        this.equations = equations;
        this.step = step;
        this.tolerance = tolerance;
        Mesh mesh = equations.mesh;
        given = mesh.nodes(kind -> kind == Kind.GIVEN);
        solid = mesh.nodes(Kind::solid);
        plate = mesh.nodes(kind -> kind == Kind.PLATE);
        old = new State(mesh.size);
        older = old.copy();
        latest = old;
        poisson = new double[mesh.size];
        transport = new double[mesh.size];
        relaxation = new OverRelaxation(equations, step, factor);
    }

    @Override
    public final void advance(State state, double t) {
        older.set(old);
        old.set(state);
        if (taken++ > 1) {
            state.add(1, old, older);
        }
        problem.impose(equations.mesh, given, t + step, state);
        complete(state, t);
        latest = state;
    }

    /** Turns a guess of the new flow into the new flow, and leaves the plate's part of {@link #transport} true. */
    abstract void complete(State state, double t);

    /** Eq. 2-16, which is the Poisson equation of a wall's half cell. */
    final double wallVorticity(int n, State state) {
        SparsePattern pattern = equations.pattern;
        double left = pattern.times(equations.stiffness, n, state.psi)
                - pattern.times(equations.mass, n, state.zeta)
                - equations.slip[n];
        return state.zeta[n] + left / equations.mass[pattern.entry(n, n)];
    }

    @Override
    public final Forces forces() {
        return Forces.of(equations, latest, transport);
    }

    @Override
    public final int iterations() {
        return relaxation.sweeps();
    }
}
