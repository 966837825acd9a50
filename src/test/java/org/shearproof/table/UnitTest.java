package org.shearproof.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m/s | m s^-1, m s-1, m*s**-1, m·s⁻¹, ms^-1, [m/s], (metres per second), M/S, m s^{-1}, m/sec | mm/s, m, m/s2, ft/s, -, ms
            Pa | N/m², kg m^-1 s^-2, kg/(m s2), pascal, pa | kPa, bar, m2/s2
            m2/s2 | J/kg, m^2 s^-2 | m2/s
            - | 1, dimensionless, [ - ] | %, deg
            deg | °, degrees | rad, °C
            K | kelvin | °C, C
            furlong | Furlong | m, chain
            """)
    void spellingsOfOneUnitAreTheSameAndNoOthers(String unit, String same, String different) {
        assertThat(same.split(", ")).allMatch(other -> Unit.of(unit).isSameAs(Unit.of(other)));
        assertThat(different.split(", ")).noneMatch(other -> Unit.of(unit).isSameAs(Unit.of(other)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            x [mm],u (m/s),v(ft)|1,2,3 ¦ mm m/s ft
            rms[P],U[0],cp (upper)|1,2,3 ¦ ? ? ?
            x,u,v|[mm],m/s,-|1,2,3 ¦ mm m/s -
            # x u v|# mm m/s -|1 2 3 ¦ mm m/s -
            # units: x, v m; U m/s (at the edge)|x,u,v|1,2,3 ¦ m m/s m
            # units: x in mm, from the wall; u and v m2/s2|x,u,v|1,2,3 ¦ mm m2/s2 m2/s2
            # units: x in; u over its largest value|x,u,v|1,2,3 ¦ in ? ?
            # units: mm, s, Pa|x,u,v|1,2,3 ¦ mm s Pa
            # units: dimensionless|x [m],u,v|1,2,3 ¦ m dimensionless dimensionless
            # units: wall units|x,u,v|1,2,3 ¦ ? ? ?
            """)
    void aFileStatesUnitsInItsNamesARowOrAComment(String text, String units, @TempDir Path folder) throws IOException {
        Table table = DataFile.read(Files.writeString(folder.resolve("t.csv"), text.replace('|', '\n')))
                .table();
        assertThat(table.columns())
                .extracting(column -> column.unit().map(Unit::toString).orElse("?"))
                .containsExactly(units.split(" "));
    }
}
