package org.shearproof.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        "Default Dataset.csv, 34, 2, 0"
    })
    void readsWithItsKnownShape(String name, int rows, int columns, int zones) {
        assumeTrue(Files.isDirectory(FOLDER), "there is no folder of outside data");
        DataFile file = DataFile.read(FOLDER.resolve(name));
        assertThat(file.all().rowCount()).isEqualTo(rows);
        assertThat(file.all().columns()).hasSize(columns).noneMatch(Column::holdsLabels);
        assertThat(file.zones().size() > 1 ? file.zones().size() : 0).isEqualTo(zones);
    }
}
