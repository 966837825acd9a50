package org.shearproof.solver.rans;

import java.util.List;
import java.util.Map;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.Model;
import org.shearproof.flow.Range;

/**
 * Spalart and Allmaras's model with no trip term, as NASA's Turbulence Modeling Resource defines it.
 *
 * <pre>
 * Dν̃/Dt = c_b1 (1 − f_t2) S̃ ν̃ − (c_w1 f_w − c_b1 f_t2/κ²) (ν̃/d)² + [∇·((ν + ν̃) ∇ν̃) + c_b2 |∇ν̃|²]/σ
 * ν_t = ν̃ f_v1</pre>
 *
 * S̃ is kept positive by the resource's limiter (c). The variant noft2 has f_t2 = 0.
 */
final class SpalartAllmaras implements TurbulenceModel {
    private static final Key<Double> CB1 = Model.constant("cb1", 0.1355, 0.05, 0.3, "Production, in spalart-allmaras.");
    private static final Key<Double> CB2 =
            Model.constant("cb2", 0.622, 0, 1.5, "The factor of the squared gradient, in spalart-allmaras.");
    private static final Key<Double> SIGMA =
            Model.constant("sigma", 2.0 / 3, 0.3, 2, "The Prandtl number, in spalart-allmaras.");
    private static final Key<Double> KAPPA =
            Model.constant("kappa", 0.41, 0.2, 0.6, "Von Kármán's constant, in spalart-allmaras.");
    private static final Key<Double> CW2 =
            Model.constant("cw2", 0.3, 0, 1, "The factor of r⁶ − r in g, in spalart-allmaras.");
    private static final Key<Double> CW3 = Model.constant("cw3", 2, 1, 5, "The limit of f_w, in spalart-allmaras.");
    private static final Key<Double> CV1 =
            Model.constant("cv1", 7.1, 2, 20, "The viscous damping f_v1, in spalart-allmaras.");
    private static final Key<Double> CV2 = Model.constant(
            "cv2", 0.7, 0.3, 0.8, "Where the limiter of the modified vorticity begins, in spalart-allmaras.");
    private static final Key<Double> CV3 =
            Model.constant("cv3", 0.9, 0.8, 1, "How far that limiter lets it fall, in spalart-allmaras.");
    private static final Key<Double> R_LIMIT =
            Model.constant("r-limit", 10, 2, 100, "The cap on r, in spalart-allmaras.");
    private static final Key<Double> CW1 = Key.number(
                    "cw1",
                    "",
                    Range.between(1, 10),
                    "Destruction, in spalart-allmaras: by default cb1/κ² + (1 + cb2)/σ.")
            .constant();
    private static final Key<Double> CT3 = Model.constant("ct3", 1.2, 0, 2, "The size of f_t2, in spalart-allmaras.");
    private static final Key<Double> CT4 =
            Model.constant("ct4", 0.5, 0.1, 5, "The decay of f_t2 with χ², in spalart-allmaras.");

    private static final String IDLE_LIMITER =
            "the limiter acts only at the edge of a layer, where production is negligible";

    static final Key<String> VARIANT = Key.choice(
                    "variant",
                    List.of("standard", "noft2"),
                    "The form of spalart-allmaras: noft2 drops f_t2, as OpenFOAM does.")
            .orElse("standard");
    static final Model MODEL = new Model(
            "spalart-allmaras",
            List.of(CB1, CB2, SIGMA, KAPPA, CW2, CW3, CV1, CV2, CV3, R_LIMIT, CW1, CT3, CT4),
            Map.of(
                    CW3,
                    "it bounds f_w where r is well above 1, and an attached layer has r of 1 or less",
                    R_LIMIT,
                    "f_w has reached its own limit long before r reaches the cap",
                    CV2,
                    IDLE_LIMITER,
                    CV3,
                    IDLE_LIMITER));

    private final double cb1;
    private final double cb2;
    private final double sigma;
    private final double kappa;
    private final double cw2;
    private final double cw3;
    private final double cv1;
    private final double cv2;
    private final double cv3;
    private final double rLimit;
    private final double cw1;
    private final double ct3;
    private final double ct4;

    SpalartAllmaras(Inputs inputs) {
        cb1 = inputs.get(CB1);
        cb2 = inputs.get(CB2);
        sigma = inputs.get(SIGMA);
        kappa = inputs.get(KAPPA);
        cw2 = inputs.get(CW2);
        cw3 = inputs.get(CW3);
        cv1 = inputs.get(CV1);
        cv2 = inputs.get(CV2);
        cv3 = inputs.get(CV3);
        rLimit = inputs.get(R_LIMIT);
        cw1 = inputs.get(CW1, cb1 / (kappa * kappa) + (1 + cb2) / sigma);
        boolean standard = inputs.get(VARIANT).equals("standard");
        ct3 = standard ? inputs.get(CT3) : 0;
        ct4 = standard ? inputs.get(CT4) : 0;
    }

    @Override
    public void evaluate(Point p) {
        double nuTilde = p.first;
        double chi = nuTilde / p.viscosity;
        double fv1 = chi * chi * chi / (chi * chi * chi + cv1 * cv1 * cv1);
        double fv2 = 1 - chi / (1 + chi * fv1);
        // Beyond this the exponential is below round-off.
        double ft2 = ct4 * chi * chi > 40 ? 0 : ct3 * Math.exp(-ct4 * chi * chi);
        double wallRate = nuTilde / (kappa * kappa * p.distance * p.distance);
        double sTilde = modifiedVorticity(p.shear, wallRate * fv2);
        double r = wallRate < rLimit * sTilde ? wallRate / sTilde : rLimit;

        double production = cb1 * (1 - ft2) * sTilde * nuTilde;
        double destruction = wallRate == 0 ? 0 : (cw1 * kappa * kappa * fw(r) - cb1 * ft2) * wallRate * nuTilde;
        p.eddyViscosity = nuTilde * fv1;
        p.firstDiffusivity = (p.viscosity + nuTilde) / sigma;
        p.firstSource = production - destruction + cb2 / sigma * p.gradientProduct;
    }

    private double modifiedVorticity(double s, double sBar) {
        return sBar >= -cv2 * s ? s + sBar : s + s * (cv2 * cv2 * s + cv3 * sBar) / ((cv3 - 2 * cv2) * s - sBar);
    }

    private double fw(double r) {
        double g = r + cw2 * (sixth(r) - r);
        return g * Math.pow((1 + sixth(cw3)) / (sixth(g) + sixth(cw3)), 1.0 / 6);
    }

    private static double sixth(double x) {
        double cube = x * x * x;
        return cube * cube;
    }

    @Override
    public Turbulence matching(double k, double eddyViscosity) {
        return new Turbulence(eddyViscosity, 0);
    }

    @Override
    public Turbulence decayed(Turbulence stream, double time) {
        return stream;
    }

    @Override
    public double wallOmega() {
        return 0;
    }
}
