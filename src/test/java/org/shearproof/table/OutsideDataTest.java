package org.shearproof.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's files, which cannot be committed. They are read from the folder that OUTSIDE_DATA names, if it is there. */
class OutsideDataTest {
    private static final Path FOLDER = Path.of(System.getenv().getOrDefault("OUTSIDE_DATA", "../shared/outside-data"));

    @ParameterizedTest
    @CsvSource({
        "cf_K-S.dat, 100, 2, 0",
        "sa-cf_cfl3d.dat, 186, 2, 0",
        "cf_plate.dat, 894, 2, 2",
        "cf_incomp_results_sa.dat, 10, 4, 2",
        "LM_Channel_2000_mean_prof.dat, 384, 6, 0",
        "LM_Channel_5200_mean_prof.dat, 768, 6, 0",
        "chan590.means, 129, 7, 0",
        "Re2000.prof, 317, 17, 0",
        "input, 1040, 7, 0",
        "wieghardt1951_fig1_u17.8_cf_vs_x.csv, 19, 2, 0",
        "PipeData.txt, 52, 5, 0",
        "wall_shear_stresses.csv, 24, 2, 0",
        "T3A.dat, 16, 3, 0",
        "gammaDot.xy, 80, 2, 0",
        "vel_4060_dns.prof, 513, 17, 0",
        "Default Dataset.csv, 34, 2, 0",
        "solvers/fluent-axial.xy, 230, 2, 5",
        "solvers/of-probes-U, 10, 13, 0",
        "solvers/of-forces-org.dat, 13, 19, 0",
        "solvers/su2-surface-airfoil.csv, 347, 18, 0",
        "solvers/tecplot-felineseg.dat, 338, 8, 0",
        "solvers/tecplot-listdirected.dat, 2106, 8, 6",
        "solvers/tecplot-wrapped.dat, 194, 7, 2",
        "solvers/xfoil-dump.dat, 183, 12, 0",
        "solvers/wpd-wings.csv, 47, 2, 4",
        "solvers/naca-rm.xlsx, 60, 4, 3",
        "openfoam-2412/postProcessing/line/555/x097_nut_p_U.xy, 40, 6, 0",
        "openfoam-2412/postProcessing/wall/555/wallShearStress_plate.raw, 56, 6, 0",
        "su2/surface.csv, 15, 16, 0",
        "su2/surface.dat, 15, 15, 0",
        "su2/restart.csv, 234, 6, 0",
        "su2/restart.dat, 234, 5, 0",
        "su2/history.csv, 74, 7, 0",
        "su2/history.dat, 74, 7, 0"
    })
    void readsWithItsKnownShape(String name, int rows, int columns, int zones) {
        DataFile file = read(name);
        assertThat(file.all().rowCount()).isEqualTo(rows);
        assertThat(file.all().columns()).hasSize(columns).noneMatch(Column::holdsLabels);
        assertThat(file.zones().size() > 1 ? file.zones().size() : 0).isEqualTo(zones);
    }

    @ParameterizedTest
    @CsvSource({
        "openfoam-2412/postProcessing/line/555/x097_nut_p_U.xy, coordinate, 0.0005, U_x, 0.593778",
        "openfoam-2412/postProcessing/wall/555/wallShearStress_plate.raw, y, 0, wallShearStress_x, -0.00530875",
        "openfoam-2412/postProcessing/coeffs/0/coefficient.dat, Time, 550, Cd, 0.00288348",
        "openfoam-2412/postProcessing/probes/0/U, Time, 550, probe0_x, 0.651151",
        "su2/surface.csv, x, 2, Skin_Friction_Coefficient_x, 0.0151095",
        "su2/surface.dat, x, 2, Skin_Friction_Coefficient_x, 0.0151095",
        "su2/history.csv, Inner_Iter, 73, CD, 0.0609859",
        "su2/history.dat, Inner_Iter, 73, CD, 0.0609859"
    })
    void holdsItsKnownValue(String name, String key, double at, String column, double value) {
        Table table = read(name).table();
        Table rows = table.where(row -> table.column(key).get(row) == at);
        assertThat(rows.values(column)[0]).isCloseTo(value, withinPercentage(1e-3));
    }

    @Test
    void theBinaryRestartHoldsWhatItsCsvDoes() {
        Table text = read("su2/restart.csv").table();
        assertThat(read("su2/restart.dat").table().columns())
                .hasSize(5)
                .allSatisfy(column ->
                        assertThat(column.toArray()).containsExactly(text.values(column.name()), within(1e-14)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"solvers", "su2", "openfoam/postProcessing", "openfoam-2412/postProcessing"})
    void everyColumnOfASolversFileIsNamedWithoutAWarning(String folder) throws IOException {
        assumeFolder();
        try (Stream<Path> files = Files.walk(FOLDER.resolve(folder))) {
            assertThat(files.filter(path ->
                            Files.isRegularFile(path) && !path.toString().matches(".*\\.vt[a-z]")))
                    .isNotEmpty()
                    .allSatisfy(path -> {
                        DataFile file = DataFile.read(path);
                        assertThat(file.all().names()).doesNotHaveDuplicates().noneMatch(name -> name.matches("c\\d+"));
                        assertThat(file.notes()).isEmpty();
                    });
        }
    }

    private static DataFile read(String name) {
        assumeFolder();
        return DataFile.read(FOLDER.resolve(name));
    }

    private static void assumeFolder() {
        assumeTrue(Files.isDirectory(FOLDER), "there is no folder of outside data");
    }
}
