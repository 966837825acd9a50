package org.shearproof.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.shearproof.evidence.Claim;
import org.shearproof.flow.Field;
import org.shearproof.table.Numbers;

/** Draws two-dimensional flows: streamlines over the vorticity in colour. Several moments make a strip of frames. */
public final class FieldPicture {
    private static final int LEFT = 56;
    private static final int LARGEST_WIDTH = 600;
    private static final int STREAMLINES = 20;
    private static final int PIXEL = 2;
    private static final int[] CLOCKWISE = {0x00, 0x72, 0xb2};
    private static final int[] ANTICLOCKWISE = {0xd5, 0x5e, 0x00};

    private FieldPicture() {}

    public static List<Claim.Picture> of(List<Field> fields) {
        if (fields.isEmpty()) {
            return List.of();
        }
        Field first = fields.get(0);
        double aspect = span(first.y()) / span(first.x());
        int tallest = fields.size() > 1 ? 200 : 440;
        int width = (int) Math.min(LARGEST_WIDTH, tallest / aspect);
        // A long channel is stretched across, or it would be a sliver.
        int height = (int) Math.max(120, width * aspect);
        String title = "Streamlines and vorticity";
        Svg svg = new Svg(LEFT + LARGEST_WIDTH + 24, fields.size() * (height + 30) + 70, title);
        double scale = colourScale(fields);
        for (int k = 0; k < fields.size(); k++) {
            Field field = fields.get(k);
            int top = 24 + k * (height + 30);
            svg.words(LEFT, top - 6, "start", field.title());
            Panel panel = new Panel(svg, LEFT, top, width, height, axis("x", field.x()), axis("y", field.y()))
                    .framed(k == fields.size() - 1);
            svg.add("<image x=\"" + LEFT + "\" y=\"" + top + "\" width=\"" + width + "\" height=\"" + height
                    + "\" preserveAspectRatio=\"none\" href=\"data:image/png;base64,"
                    + vorticity(field, width / PIXEL, height / PIXEL, scale) + "\"/>");
            for (double level : levels(field.streamFunction())) {
                svg.stroke(contour(field, level, panel), "#333", 0.6);
            }
            field.walls()
                    .forEach(wall -> svg.stroke(
                            "M" + place(panel, wall[0], wall[1]) + "L" + place(panel, wall[2], wall[3]), "#000", 2.5));
        }
        svg.words(
                LEFT,
                fields.size() * (height + 30) + 56,
                "start",
                "Lines: streamlines. Colour: vorticity, blue clockwise, red anticlockwise, full at ±"
                        + Numbers.rounded(scale, 2) + ".");
        return List.of(new Claim.Picture(title, svg.toString()));
    }

    private static Axis axis(String name, double[] nodes) {
        return new Axis(name, nodes[0], nodes[nodes.length - 1], false);
    }

    private static double span(double[] nodes) {
        return nodes[nodes.length - 1] - nodes[0];
    }

    /** Vorticity is singular at corners and edges, so the colours saturate below its largest values. */
    private static double colourScale(List<Field> fields) {
        double[] sizes = fields.stream()
                .flatMapToDouble(field -> Arrays.stream(field.vorticity()))
                .map(Math::abs)
                .sorted()
                .toArray();
        return Math.max(sizes[(int) (0.85 * (sizes.length - 1))], 1e-3 * sizes[sizes.length - 1] + Double.MIN_NORMAL);
    }

    private static double[] levels(double[] psi) {
        DoubleSummaryStatistics range = Arrays.stream(psi).summaryStatistics();
        return IntStream.range(0, STREAMLINES)
                .mapToDouble(i -> range.getMin() + (range.getMax() - range.getMin()) * (i + 0.5) / STREAMLINES)
                .toArray();
    }

    private static String vorticity(Field field, int columns, int rows, double scale) {
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
        for (int c = 0; c < columns; c++) {
            for (int r = 0; r < rows; r++) {
                double value = sample(
                        field,
                        field.x()[0] + span(field.x()) * (c + 0.5) / columns,
                        field.y()[0] + span(field.y()) * (rows - r - 0.5) / rows);
                double depth = Math.rint(24 * Math.min(1, Math.sqrt(Math.abs(value) / scale))) / 24;
                int rgb = 0;
                for (int full : value < 0 ? CLOCKWISE : ANTICLOCKWISE) {
                    rgb = (rgb << 8) | (int) (255 + depth * (full - 255));
                }
                image.setRGB(c, r, rgb);
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(png.toByteArray());
    }

    private static double sample(Field field, double x, double y) {
        int i = cell(field.x(), x);
        int j = cell(field.y(), y);
        double s = (x - field.x()[i]) / (field.x()[i + 1] - field.x()[i]);
        double t = field.y()[j + 1] > field.y()[j] ? (y - field.y()[j]) / (field.y()[j + 1] - field.y()[j]) : 0;
        int n = i * field.y().length + j;
        int m = n + field.y().length;
        double[] z = field.vorticity();
        return (1 - s) * ((1 - t) * z[n] + t * z[n + 1]) + s * ((1 - t) * z[m] + t * z[m + 1]);
    }

    private static int cell(double[] nodes, double at) {
        int found = Arrays.binarySearch(nodes, at);
        return Math.max(0, Math.min(nodes.length - 2, found >= 0 ? found : -found - 2));
    }

    /** Marching squares: a segment between each pair of a cell's edges that the level crosses. */
    private static String contour(Field field, double level, Panel panel) {
        StringBuilder path = new StringBuilder();
        int[] di = {0, 1, 1, 0, 0};
        int[] dj = {0, 0, 1, 1, 0};
        int ny = field.y().length;
        for (int i = 0; i + 1 < field.x().length; i++) {
            for (int j = 0; j + 1 < ny; j++) {
                int crossings = 0;
                for (int e = 0; e < 4; e++) {
                    double a = field.streamFunction()[(i + di[e]) * ny + j + dj[e]] - level;
                    double b = field.streamFunction()[(i + di[e + 1]) * ny + j + dj[e + 1]] - level;
                    if ((a < 0) != (b < 0)) {
                        double t = a / (a - b);
                        path.append(crossings++ % 2 == 0 ? "M" : "L")
                                .append(place(
                                        panel,
                                        (1 - t) * field.x()[i + di[e]] + t * field.x()[i + di[e + 1]],
                                        (1 - t) * field.y()[j + dj[e]] + t * field.y()[j + dj[e + 1]]));
                    }
                }
            }
        }
        // A segment that starts where the last ended needs no move.
        return path.toString().replaceAll("L([-\\d. ]+)M\\1L", "L$1L");
    }

    private static String place(Panel panel, double x, double y) {
        return Svg.point(
                panel.left() + panel.width() * panel.x().fraction(x),
                panel.top() + panel.height() * (1 - panel.y().fraction(y)));
    }
}
