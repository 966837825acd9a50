package org.shearproof.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.shearproof.field.Samples.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearproof.table.Table;

/** Other people's files, which cannot be committed. They are read from the folder that OUTSIDE_DATA names, if it is there. */
class OutsideFieldsTest {
    private static final Path FOLDER = Path.of(System.getenv().getOrDefault("OUTSIDE_DATA", "../shared/outside-data"));

    @BeforeEach
    void needsTheFolder() {
        assumeTrue(Files.isDirectory(FOLDER), "there is no folder of outside data");
    }

    private static MeshField read(String name) {
        return MeshField.read(FOLDER.resolve(name));
    }

    @Test
    void everyEncodingGivesWhatVtkFinds() throws IOException {
        List<String> lines = Files.readAllLines(FOLDER.resolve("vtk/expected.csv"));
        assertThat(lines).hasSizeGreaterThan(40);
        for (String line : lines.subList(1, lines.size())) {
            String[] expected = line.split(",", -1);
            MeshField field = read("vtk/" + expected[0]);
            assertThat(field.points().rowCount()).as(line).isEqualTo(Integer.parseInt(expected[1]));
            assertThat(field.cells().rowCount()).as(line).isEqualTo(Integer.parseInt(expected[2]));
            assertThat(sum(field)).as(line).isCloseTo(Double.parseDouble(expected[3]), within(1e-5));
        }
        assertThat(sum(read("vtk/pvd_time_series_2d_in_2d.pvd").zone("3"))).isCloseTo(121.48242, within(1e-5));
    }

    private static double sum(MeshField field) {
        return Arrays.stream(field.points().values("pscalar")).sum();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "openfoam/cavity/cavity16.vtm.series",
                "openfoam/cavity/cavity16_169.vtm",
                "openfoam/cavity/legacy-binary.vtk",
                "openfoam-2412/cavity/internal.vtu"
            })
    void openFoamsCavityHasItsCentreVelocity(String name) {
        MeshField field = read(name);
        assertThat(field.points().rowCount()).isEqualTo(578);
        assertThat(field.cells().rowCount()).isEqualTo(256);
        for (double z : new double[] {0, 0.05, 0.1}) {
            Table line = field.sample(at(0.5, 0, z), at(0.5, 1, z), 1001, false);
            assertThat(line.finiteValues("U_x")[500]).isCloseTo(-0.184827, within(1e-6));
            assertThat(line.finiteValues("U_y")[500]).isCloseTo(0.052490, within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "openfoam/foamToVTK-plate.vtp",
                "openfoam/postProcessing/wallVtk/571/plate.vtp",
                "openfoam-2412/postProcessing/wallVtk/555/plate.vtp"
            })
    void openFoamsWallHasItsShear(String name) {
        Table faces = read(name).cells();
        assertThat(faces.rowCount()).isEqualTo(56);
        assertThat(faces.values("wallShearStress_x")[0])
                .isCloseTo(name.contains("2412") ? -0.00530875 : -0.0056157, within(1e-6));
        double z = faces.values("z")[0];
        Table line = read(name).sample(at(0, 0, z), at(0.97, 0, z), 98, false);
        assertThat(-2 * line.finiteValues("wallShearStress_x")[97]).isCloseTo(0.0027272, within(2e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"su2/surface.vtk", "su2/surface.vtu"})
    void su2sSurfaceHasItsFriction(String name) {
        Table points = MeshField.canonical(read(name).points());
        assertThat(points.rowCount()).isEqualTo(15);
        assertThat(points.values("x")[14]).isEqualTo(2);
        assertThat(points.values("Skin_Friction_Coefficient_x")[14]).isCloseTo(0.0151095, within(1e-7));
    }
}
