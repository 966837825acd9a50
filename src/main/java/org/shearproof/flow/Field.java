package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.shearproof.table.Numbers;

/**
 * A two-dimensional flow at one moment, on a rectilinear grid. The value at {@code (x[i], y[j])} has the index
 * {@code i * y.length + j}. A value of {@code y} may come twice: the two sides of a thin plate.
 *
 * @param title such as {@code t = 2.5}, or {@code steady}
 * @param walls solid lines to draw, each {@code x1, y1, x2, y2}
 */
@API(status = STABLE)
public record Field(
        String title,
        double[] x,
        double[] y,
        double[] streamFunction,
        double[] vorticity,
        double[] u,
        double[] v,
        List<double[]> walls) {

    public Field {
        for (double[] values : List.of(streamFunction, vorticity, u, v)) {
            if (values.length != x.length * y.length) {
                throw new IllegalArgumentException(
                        values.length + " values on " + x.length + " by " + y.length + " nodes");
            }
        }
    }

    /** The part with the indices of y from {@code from} up to, but not including, {@code to}. */
    public Field rows(int from, int to) {
        int kept = to - from;
        UnaryOperator<double[]> cut = values -> IntStream.range(0, x.length * kept)
                .mapToDouble(n -> values[n / kept * y.length + from + n % kept])
                .toArray();
        return new Field(
                title,
                x,
                Arrays.copyOfRange(y, from, to),
                cut.apply(streamFunction),
                cut.apply(vorticity),
                cut.apply(u),
                cut.apply(v),
                walls);
    }

    /** The field as a legacy VTK file, which ParaView opens. */
    public String vtk() {
        StringBuilder text = new StringBuilder("# vtk DataFile Version 3.0\nShearproof: " + title
                + "\nASCII\nDATASET RECTILINEAR_GRID\nDIMENSIONS " + x.length + " " + y.length + " 1\n");
        coordinates("X", x, text);
        coordinates("Y", y, text);
        coordinates("Z", new double[1], text);
        text.append("POINT_DATA ").append(u.length).append('\n');
        nodes("SCALARS stream_function double 1\nLOOKUP_TABLE default", n -> Numbers.exact(streamFunction[n]), text);
        nodes("SCALARS vorticity double 1\nLOOKUP_TABLE default", n -> Numbers.exact(vorticity[n]), text);
        nodes("VECTORS velocity double", n -> Numbers.exact(u[n]) + " " + Numbers.exact(v[n]) + " 0", text);
        return text.toString();
    }

    private static void coordinates(String axis, double[] values, StringBuilder text) {
        text.append(axis).append("_COORDINATES ").append(values.length).append(" double\n");
        Arrays.stream(values).forEach(value -> text.append(Numbers.exact(value)).append('\n'));
    }

    private void nodes(String heading, IntFunction<String> value, StringBuilder text) {
        text.append(heading).append('\n');
        for (int j = 0; j < y.length; j++) {
            for (int i = 0; i < x.length; i++) {
                text.append(value.apply(i * y.length + j)).append('\n');
            }
        }
    }
}
