package org.shearproof.solver.layer;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * The two-layer eddy viscosity across one station, with the derivatives that Newton's method needs. Lengths and
 * shear are in Görtler's scaling (see {@link Edge}), and viscosities are multiples of ν.
 *
 * <pre>
 * inner  (κ y (1 − e^{−y/A}))² |∂u/∂y| γ_t,   A = 26 ν / (u_τ N)
 *        N² = (p⁺/v⁺)(1 − e^{11.8 v⁺}) + e^{11.8 v⁺}
 * outer  0.0168 ue δ* γ_t / (1 + 5.5 (y/δ)⁶)
 * </pre>
 *
 * The inner law holds up to the first point at which it reaches the outer one. Where it peaks short of that, as
 * under strong suction or acceleration, the outer law carries on from the peak, scaled down to meet it: so the
 * viscosity never jumps as a matching point comes or goes. Call {@link #begin}, then {@link #visit} points outwards
 * from the wall.
 */
@API(status = INTERNAL)
public final class EddyViscosity {
    /** The fraction of the edge velocity that marks δ with {@code thickness = velocity}. */
    public static final double EDGE_FRACTION = 0.995;

    private final TwoLayerModel model;

    private double innerFactor;
    private double outerFactor;
    private double inverseDelta;
    private double inverseDeltaStar;
    private double decay;
    private double decayByWallShear;

    private double peak;
    private double peakByWallShear;
    private double value;
    private double byShear;
    private double byHeight;
    private double byWallShear;
    private double byDeltaStar;

    EddyViscosity(TwoLayerModel model) {
        this.model = model;
    }

    /** Whether {@link #begin} uses the velocity thickness. */
    public boolean needsVelocityThickness() {
        return Double.isNaN(model.thicknessRatio());
    }

    /** Starts a station. The derivatives by δ* take δ to move in proportion. */
    public void begin(Edge edge, double wallShear, double deltaStar, double velocityThickness) {
        double strength = edge.intermittency() * edge.reynolds();
        innerFactor = strength * model.kappa() * model.kappa();
        outerFactor = strength * model.clauser() * deltaStar;
        peak = 0;
        peakByWallShear = 0;
        value = 0;
        byShear = 0;
        byHeight = 0;
        byWallShear = 0;
        byDeltaStar = 0;
        if (strength > 0) {
            inverseDeltaStar = 1 / deltaStar;
            inverseDelta = needsVelocityThickness() ? 1 / velocityThickness : inverseDeltaStar / model.thicknessRatio();
            damp(edge, wallShear);
        }
    }

    /** Finds 1/A, and its derivative by the wall shear. */
    private void damp(Edge edge, double wallShear) {
        double friction = Math.sqrt(wallShear * edge.reynolds());
        double pressure = model.sublayer() * edge.beta() / (wallShear * friction);
        // Beyond e^50 there is no damping left to remove.
        double blowing = Math.min(50, model.sublayer() * edge.blowing() / friction);
        double growth = blowing == 0 ? 1 : StrictMath.exp(blowing);
        double mean = Math.abs(blowing) < 1e-5 ? 1 + blowing / 2 : (growth - 1) / blowing;
        double squared = growth - pressure * mean;
        if (squared > 0) {
            double byLogShear = pressure * (mean + growth / 2) - blowing * growth / 2;
            decay = friction * Math.sqrt(squared) / model.damping();
            decayByWallShear = decay * (1 + byLogShear / squared) / (2 * wallShear);
        } else {
            decay = 0;
            decayByWallShear = 0;
        }
    }

    /** The eddy viscosity at the next point out. */
    public double visit(double height, double shear) {
        if (outerFactor == 0) {
            return 0;
        }
        double klebanoff = klebanoff(height);
        double outer = outerFactor * klebanoff;
        if (peak < 1) {
            double remainder = remainder(height);
            double length = height * (1 - remainder);
            double inner = innerFactor * length * length * Math.abs(shear);
            if (inner >= outer) {
                peak = 1;
                peakByWallShear = 0;
            } else if (inner >= peak * outer) {
                double byLength = 2 * innerFactor * length * Math.abs(shear);
                value = inner;
                byShear = Math.copySign(innerFactor * length * length, shear);
                byHeight = byLength * (1 - remainder + height * decay * remainder);
                byWallShear = byLength * height * height * remainder * decayByWallShear;
                byDeltaStar = 0;
                peak = inner / outer;
                peakByWallShear = byWallShear / outer;
                return value;
            }
        }
        double fall = model.klebanoffPower() * (1 - klebanoff);
        value = peak * outer;
        byShear = 0;
        byHeight = -value * fall / height;
        byWallShear = peakByWallShear * outer;
        byDeltaStar = value * (peak < 1 ? fall : 1 + fall) * inverseDeltaStar;
        return value;
    }

    /** Whether the points visited so far have passed the matching point. */
    public boolean matched() {
        return peak >= 1;
    }

    /** The inner law alone. It does not count as a visit. */
    public double inner(double height, double shear) {
        double length = height * (1 - remainder(height));
        return innerFactor * length * length * Math.abs(shear);
    }

    /** The outer law alone. It does not count as a visit. */
    public double outer(double height) {
        return outerFactor * klebanoff(height);
    }

    /** The derivative of the last visit's viscosity by the local shear. */
    public double byShear() {
        return byShear;
    }

    public double byHeight() {
        return byHeight;
    }

    public double byWallShear() {
        return byWallShear;
    }

    public double byDeltaStar() {
        return byDeltaStar;
    }

    private double remainder(double height) {
        double exponent = height * decay;
        return exponent > 36 ? 0 : StrictMath.exp(-exponent);
    }

    private double klebanoff(double height) {
        double ratio = height * inverseDelta;
        double cube = ratio * ratio * ratio;
        double power = model.klebanoffPower() == 6 ? cube * cube : StrictMath.pow(ratio, model.klebanoffPower());
        return 1 / (1 + model.klebanoff() * power);
    }
}
