package org.shearproof.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The benchmarks' plot of error against time. It stands in this package to use the report's drawing. */
public final class ErrorPlot {
    private ErrorPlot() {}

    /** Each method has its points as seconds and relative error. */
    public static String svg(Map<String, List<double[]>> methods) {
        String title = "Turbulent plate to Re_x = 1e8: error against time";
        Svg svg = new Svg(724, 500, title);
        svg.heading(80, 22, title);
        List<double[]> all = methods.values().stream().flatMap(List::stream).toList();
        Axis time = Axis.around("time of one warm solve [ms]", true, Arrays.stream(column(all, 0, 1e3)));
        Axis error = Axis.around("worst error in skin friction [%]", true, Arrays.stream(column(all, 1, 100)));
        Panel panel = new Panel(svg, 80, 36, 620, 380, time, error).framed(true);
        int entry = 0;
        for (Map.Entry<String, List<double[]>> method : methods.entrySet()) {
            String colour = Svg.COLOURS.get(entry);
            panel.line(column(method.getValue(), 0, 1e3), column(method.getValue(), 1, 100), colour, 1.6);
            panel.markers(column(method.getValue(), 0, 1e3), column(method.getValue(), 1, 100), entry, colour);
            svg.stroke(Svg.marker(entry, 84 + 160 * entry, 478), colour, 1.5);
            svg.words(94 + 160 * entry, 482, "start", method.getKey());
            entry++;
        }
        return svg.toString();
    }

    private static double[] column(List<double[]> points, int index, double scale) {
        return points.stream().mapToDouble(point -> scale * point[index]).toArray();
    }
}
