package org.shearproof.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shearproof.flow.Solution;
import org.shearproof.report.ErrorPlot;
import org.shearproof.table.SafeFiles;

/** The boundary-layer methods against each other. */
final class Layers {
    static final String PLATE = "flow=boundary-layer edge-velocity=160 viscosity=1.6e-4 transition-re=5.45e4";

    private static final String LONG_PLATE = PLATE + " length=100 stations=0.2,0.5,1,2,5,10,20,50,100";
    private static final String GRADIENT =
            "flow=boundary-layer edge-velocity=30-3*x viscosity=1.5e-5 transition-x=0.1 length=3.4 stations=0.5,1,1.5,2,2.5,3,3.4";
    private static final String STEPS = "max-step=0.25|0.5|1|2";
    private static final String TOLERANCES = "step-tolerance=0.005|0.02|0.05|0.2|0.4";

    private Layers() {}

    /** On the report's mesh IV, each integrator's cf is within 0.1% of the exact integration on that mesh. */
    static List<Row> integrators() {
        String mesh = PLATE + " length=2 stations=2 mesh=0.1,0.1,0.2,0.3,0.4,0.4,0.5,1,1,1";
        var error = Setting.against(mesh + " step-tolerance=1e-9", "stations", "cf");
        double[] seconds = Stream.of("gear", "hamming")
                .map(integrator -> Setting.survey(
                        mesh + " integrator=" + integrator,
                        error,
                        "step-tolerance=1e-2|1e-3|1e-4|1e-5|1e-6",
                        "max-step=0.08|0.5"))
                .mapToDouble(settings ->
                        Timing.of(Setting.fastest(settings, 1e-3).keys()).seconds())
                .toArray();
        return List.of(
                Row.faster("Chang and Hsu's plate to Re_x = 2e6: Gear against Hamming", seconds[0], seconds[1], 20));
    }

    static List<Row> methods() {
        Map<String, List<Setting>> plate = new LinkedHashMap<>();
        var error = converged(LONG_PLATE);
        plate.put(
                "spline-collocation",
                Setting.survey(
                        LONG_PLATE,
                        error,
                        "points=13|17|21|31|45|61|91",
                        "step-tolerance=1e-2|1e-3|1e-4|1e-5",
                        "max-step=0.08|0.5"));
        plate.put("dorodnitsyn-fe", elements(LONG_PLATE, error));
        plate.put(
                "dorodnitsyn-spectral",
                Setting.survey(
                        LONG_PLATE + " method=dorodnitsyn-spectral",
                        error,
                        "modes=10|14|18|24|32|48",
                        "step-tolerance=1e-2|1e-3|1e-4|1e-5",
                        "max-step=0.08|0.5"));
        plate.put("keller-box", box(LONG_PLATE, error));
        Row onPlate = compare("on the plate", plate.get("dorodnitsyn-fe"), plate.get("keller-box"));
        Map<String, List<double[]>> fronts = new LinkedHashMap<>();
        plate.forEach((method, settings) -> {
            List<Setting> fine = Setting.survey(LONG_PLATE + " method=" + method, error, "refine=0.35|0.5|0.7|1|1.4|2");
            fronts.put(method, front(Stream.concat(settings.stream(), fine.stream())));
        });
        SafeFiles.write(Path.of("benchmarks/target/error-against-time.svg"), ErrorPlot.svg(fronts));
        var inGradient = converged(GRADIENT);
        return List.of(
                onPlate, compare("in a pressure gradient", elements(GRADIENT, inGradient), box(GRADIENT, inGradient)));
    }

    private static ToDoubleFunction<Solution> converged(String flow) {
        return Setting.against(flow + " method=keller-box refine=16", "stations", "cf");
    }

    private static List<Setting> elements(String flow, ToDoubleFunction<Solution> error) {
        return Setting.survey(
                flow + " method=dorodnitsyn-fe",
                error,
                "points=9|11|13|15|17|19|23|31",
                "clustering=0|0.2|0.5|1",
                TOLERANCES,
                STEPS);
    }

    private static List<Setting> box(String flow, ToDoubleFunction<Solution> error) {
        return Setting.survey(
                flow + " method=keller-box",
                error,
                "points=25|29|33|37|41|45|53|65",
                "wall-scale=0.02|0.04|0.08|0.16",
                TOLERANCES,
                STEPS);
    }

    private static Row compare(String where, List<Setting> elements, List<Setting> box) {
        return Row.faster(
                "Turbulent cf to 1% " + where + ": dorodnitsyn-fe against keller-box",
                Timing.of(Setting.fastest(elements, 0.01).keys()).seconds(),
                Timing.of(Setting.fastest(box, 0.01).keys()).seconds(),
                10);
    }

    /** The settings, as seconds and error, that no faster one comes near. */
    private static List<double[]> front(Stream<Setting> settings) {
        List<double[]> front = new ArrayList<>();
        settings.sorted(Comparator.comparingDouble(Setting::seconds)).forEachOrdered(setting -> {
            if (setting.error() < (front.isEmpty() ? 0.05 : 0.8 * front.get(front.size() - 1)[1])) {
                front.add(new double[] {setting.seconds(), setting.error()});
            }
        });
        return front;
    }
}
