package org.shearproof.table.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearproof.table.BadInputException;
import org.shearproof.table.DataFile;
import org.shearproof.table.Unit;

class BinaryFormatsTest {
    private static void assertRefused(byte[] bytes, String message) {
        assertThatThrownBy(() -> Samples.read("file", bytes))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRestartReadsInEitherByteOrder() {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            byte[] file = Samples.restart(order, 2, 0, 1.5, 1, 2.5);
            assertThat(Samples.rows(Samples.read("restart.dat", file).table())).isEqualTo("x,u~0,1.5~1,2.5");
        }
    }

    @ParameterizedTest
    @CsvSource({"3, cut short", "1, goes on after", "2000000000, over the limit", "-1, declares -1 points"})
    void aRestartMustHoldWhatItDeclares(int points, String message) {
        assertRefused(Samples.restart(ByteOrder.LITTLE_ENDIAN, points, 0, 1.5, 1, 2.5), message);
    }

    @Test
    void sheetsAreZonesWithTheirOwnColumns() {
        byte[] workbook = Samples.workbook(
                Samples.sheet("Read me"),
                Samples.sheet("~,x,u~,mm,m/s~,0,<c><f>1+1</f><v>2</v></c>~,1,"),
                Samples.sheet("3,0.30000000000000004"));
        for (byte[] bytes : List.of(workbook, Samples.gzip(workbook))) {
            DataFile file = Samples.read("book.xlsx", bytes);
            assertThat(Samples.rows(file.table(Optional.of("S2")))).isEqualTo("x,u~0,2~1,");
            assertThat(Samples.rows(file.table(Optional.of("S3")))).isEqualTo("c1,c2~3,0.30000000000000004");
            assertThat(file.all().column("x").unit()).map(Unit::toString).contains("mm");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,u~0,1~1,<c t="e"><v>#DIV/0!</v></c>~2,3 | sheet "S1":3: "#DIV/0!" in column u
            x,u~0,1~1,<c><f>1+1</f></c> | has no stored value
            x,<c r="ZZZZZZ1"><v>1</v></c> | over the limit of 16384 columns
            words~alone | no sheet of the workbook holds numbers
            x,u~0,<c><v> | cut short or damaged
            """)
    void aBadCellIsNamed(String rows, String message) {
        assertRefused(Samples.workbook(Samples.sheet(rows)), message);
    }

    @Test
    void noEntityIsLoaded(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "42");
        String sheet = "<!DOCTYPE worksheet [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>"
                + Samples.sheet("x,u~0,1~1,<c><v>&e;</v></c>");
        assertRefused(Samples.workbook(sheet), "damaged");
    }

    @Test
    void aCutArchiveIsRefused() {
        byte[] packed = Samples.gzip(Samples.bytes("1,2\n".repeat(1000)));
        assertRefused(Arrays.copyOf(packed, packed.length - 4), "the gzip file is cut short");
        packed[packed.length - 6]++;
        assertRefused(packed, "the gzip file is damaged");
        assertRefused(Arrays.copyOf(Samples.workbook(Samples.sheet("1,2")), 300), "cut short or damaged");
    }

    @Test
    void aBombIsRefused() {
        assertRefused(Samples.workbook(Samples.sheet("1,<c><v>" + "1".repeat(2000) + "</v></c>")), "1000 digits");
        assertRefused(Samples.workbook(Samples.sheet("1" + ",".repeat(20_000))), "16384 columns");
        assertRefused(
                Samples.gzip(Samples.bytes((" ".repeat(1023) + "\n").repeat(33 << 10))), "over the limit of 32 MB");
        assertRefused(Samples.workbook(" ".repeat(33 << 20)), "over the limit of 32 MB");
    }
}
