package org.shearproof.solver.rans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shearproof.solver.rans.Cases.figure;
import static org.shearproof.solver.rans.Cases.solve;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearproof.flow.Solution;

/** Default grids, against the extrapolated answers of a separate program with another discretisation. */
class CheckValuesTest {
    @ParameterizedTest
    @CsvSource({
        "spalart-allmaras, channel, 395, 19.997, 17.650",
        "spalart-allmaras, channel, 1000, 22.118, 19.848",
        "spalart-allmaras, channel, 5200, 26.094, 23.850",
        "spalart-allmaras, pipe, 1000, 22.409, 18.714",
        "sst, channel, 395, 19.414, 17.221",
        "sst, channel, 1000, 21.608, 19.585",
        "sst, channel, 5200, 25.615, 23.705",
        "sst, pipe, 1000, 21.981, 18.535",
        "sst-2003, channel, 395, 19.467, 17.265",
        "sst-2003, channel, 1000, 21.673, 19.640",
        "sst-2003, channel, 5200, 25.697, 23.779",
        "sst-2003, pipe, 1000, 22.047, 18.585",
        "wilcox-2006, channel, 395, 19.759, 17.410",
        "wilcox-2006, channel, 1000, 22.151, 19.947",
        "wilcox-2006, channel, 5200, 26.323, 24.224",
        "wilcox-2006, pipe, 1000, 22.569, 18.849",
    })
    void ducts(String model, String flow, int reTau, double centre, double bulk) {
        Solution duct = solve("flow=" + flow + " re-tau=" + reTau + " model=" + model);
        assertThat(duct.summary("u_centre")).isCloseTo(centre, withinPercentage(0.05));
        assertThat(duct.summary("u_bulk")).isCloseTo(bulk, withinPercentage(0.05));
    }

    @ParameterizedTest
    @CsvSource({
        "spalart-allmaras, 1, 0.2, 3.4454, 1.4041",
        "spalart-allmaras, 1, 0.97, 2.7182, 1.3234",
        "spalart-allmaras, 1, 2, 2.4521, 1.2982",
        "spalart-allmaras, 1-0.1*x, 2, 2.1123, 1.3540",
        "sst, 1, 0.2, 3.4662, 1.4432",
        "sst, 1, 0.97, 2.7122, 1.3423",
        "sst, 1, 2, 2.4441, 1.3119",
        "sst, 1-0.1*x, 2, 2.1135, 1.3789",
        "sst-2003, 1, 0.2, 3.4521, 1.4441",
        "sst-2003, 1, 0.97, 2.7000, 1.3428",
        "sst-2003, 1, 2, 2.4327, 1.3122",
        "sst-2003, 1-0.1*x, 2, 2.1036, 1.3792",
        "wilcox-2006, 1, 0.2, 3.5741, 1.3891",
        "wilcox-2006, 1, 0.97, 2.7388, 1.3084",
        "wilcox-2006, 1, 2, 2.4495, 1.2850",
        "wilcox-2006, 1-0.1*x, 2, 2.1423, 1.3402",
    })
    void layers(String model, String edge, double x, double thousandCf, double shapeFactor) {
        Solution layer = solve("flow=boundary-layer viscosity=2e-7 length=2 edge-velocity=" + edge + " stations=" + x
                + " model=" + model);
        assertThat(1000 * figure(layer, "cf")).isCloseTo(thousandCf, withinPercentage(0.2));
        assertThat(figure(layer, "shape_factor")).isCloseTo(shapeFactor, withinPercentage(0.2));
    }

    @ParameterizedTest
    @CsvSource({
        "spalart-allmaras, 0.1436",
        "sst, 0.1104",
        "wilcox-2006, 0.1071",
    })
    void theSelfSimilarPlaneJet(String model, double rate) {
        Solution jet = solve("flow=plane-jet slot=1 jet-velocity=1 viscosity=3e-6 length=5000 model=" + model);
        assertThat(jet.summary("spreading_rate")).isCloseTo(rate, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({
        "spalart-allmaras, cb2=0 cw1=3.2391, 4.5",
        "sst, sigma-k1=0.5, -0.25",
        "sst, beta2=0.075, 0",
    })
    void aKnownSlipMovesTheBulkSpeedAsItShould(String model, String slip, double percent) {
        String channel = "flow=channel re-tau=1000 model=" + model;
        double ratio =
                solve(channel + " " + slip).summary("u_bulk") / solve(channel).summary("u_bulk");
        assertThat(100 * (ratio - 1)).isCloseTo(percent, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({
        "wilcox-2006, -0.8",
        "sst, 0",
    })
    void onlyWilcoxsModelFeelsTheFreeStream(String model, double percent) {
        String plate = "flow=boundary-layer edge-velocity=1 viscosity=2e-7 length=0.97 model=" + model;
        double ratio = figure(solve(plate + " free-stream-k=2.25e-7 free-stream-omega=125"), "cf")
                / figure(solve(plate), "cf");
        assertThat(100 * (ratio - 1)).isCloseTo(percent, within(0.1));
    }

    @Test
    void ft2KeepsAQuietLayerLaminar() {
        String plate =
                "flow=boundary-layer edge-velocity=1 viscosity=1e-5 length=1 model=spalart-allmaras free-stream-chi=0.01";
        double blasius = 0.664115 / Math.sqrt(1e5);
        assertThat(figure(solve(plate), "cf")).isCloseTo(blasius, withinPercentage(0.2));
        assertThat(figure(solve(plate + " variant=noft2"), "cf")).isGreaterThan(2 * blasius);
    }
}
