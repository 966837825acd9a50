package org.shearproof.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    private static final String CLEAN = "Re_x,cf\n100000,-0.5\n2e6,0.0025\n";

    private static DataFile read(byte[] bytes) {
        try {
            Path file = Files.write(Files.createTempFile("table", ".txt"), bytes);
            try {
                return DataFile.read(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Table read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8)).table();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "\ufeffRe_x,cf\r\n1e5,-0.5\r\n2e6,0.0025",
                "Re_x\tcf\r1e5\t−0.5\r2e6\t2.5e-3\r",
                "re x;CF;\n100000;-0,5;\n\n;;\n2E+06;0,0025;\n",
                "Plate at 33 m/s\n\nRe_x,cf\n-,-\n1e5,-0.5\n2e6,0.0025\n",
                "% a run\n%  Re_x    cf\n% ---------\n  1.0D+05  -5.0D-01\n  2.0d6  .0025\n",
                "\"Re_x\",  \"cf\"\n 1e5,  -0.5\n 2e6,  0.0025\n",
                "TITLE = \"plate\"\nVARIABLES = \"Re_x\"\n\"cf\"\nZONE T=\"a\", I=2, F=POINT\n1e5 -0.5\n2e6 0.0025\n",
                "# Re_x [-]\tcf [-]\n1e5\t-0.5\n# restart\n2e6\t0.0025\n"
            })
    void theSameTableHoweverItWasSaved(String text) {
        Table table = read(text);
        assertThat(table.columns()).hasSize(2);
        assertThat(table.values("Re_x")).containsExactly(1e5, 2e6);
        assertThat(table.values("cf")).containsExactly(-0.5, 0.0025);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void inAnyUsualEncoding(String charset) {
        assertThat(read("x,µ\n1,2\n".getBytes(Charset.forName(charset))).table().values("µ"))
                .containsExactly(2);
    }

    @Test
    void emptyCellsBetweenTabsKeepTheirColumns() {
        Table table = read("x\ta\tb\n" + "1\t\t2\n3\t4\t\n".repeat(40));
        assertThat(Csv.text(table)).startsWith("x,a,b\n1,,2\n3,4,\n");
        assertThat(Csv.text(read("x\t\ta\n1\t\t2\n1000\t4\n3\t\t4\n"))).isEqualTo("x,a\n1,2\n1000,4\n3,4\n");
    }

    @Test
    void namelessColumnsAreNumberedAndVectorsOpened() {
        assertThat(Csv.text(read("0.1 (1 2 3)\n0.2 (4 5 6)\n"))).isEqualTo("c1,c2,c3,c4\n0.1,1,2,3\n0.2,4,5,6\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y/1,2/3/5,6 | :3: 1 value where 2 are expected
            x,y/1,2/3,4,5/5,6 | :3: 3 values where 2 are expected
            x,y/1,2x/3,4/5,6 | :2: "2x" in column y is not a number
            1,2x/3,4/5,6 | :1: "2x"
            x,y/1,2/#DIV,4/#REF!,4/5,6 | :4: "#REF!"
            x;y/1,5;2.5/3;4 | Use one decimal mark
            x y/1,500 2/3,250 4 | a decimal comma or a thousands separator
            variables=x,y/zone i=3/1 2/3 4 | :2: the zone declares 3 points, but has 2
            variables=x,y/zone i=2, datapacking=block/1 2/3 | :2: the zone ends too soon
            x,y/1,(2)/3,(4) | :2: "(2)" in column y is not a number
            x y/1 2/3 (4) | :3: "(4)"
            x,cf/1,-/0,1/0.5,1 | :2: "-"
            x,cf/0,99/1,99/x,cf,theta/0,1,1/1,1,1/2,1,1 | :2: this row does not fit
            0.1 ************/0.2 1 5/0.3 1 5 | :1: this row does not fit
            variables=x,y/1 2/x=1 200/3 4 | :3: "x=1"
            x,y/1,2/x,y/3,4 | :3: "x"
            """)
    void damageIsNamedWithItsLine(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aNameThatFitsTwoColumnsIsNotGuessed() {
        Table table = read("Re_x,re x\n1,2\n");
        assertThat(table.values("re x")).containsExactly(2);
        assertThatThrownBy(() -> table.values("REX")).hasMessageContaining("could be any of the columns");
    }

    @Test
    void aFileThatACrashFilledWithZerosIsRefused() {
        assertThatThrownBy(() -> read("x,y\n1,2\n\0\0\0")).hasMessageContaining(":3: a zero byte");
    }

    @Test
    void limitsAreStated() {
        assertThatThrownBy(() -> read("1,".repeat(10_000) + "1\n")).hasMessageContaining("over the limit of 10000");
        assertThatThrownBy(() -> read("1".repeat(2 << 20))).hasMessageContaining("the line is over the limit");
        assertThatThrownBy(() -> Formula.parse("(".repeat(51) + "1" + ")".repeat(51)))
                .hasMessageContaining("limit of 50");
        assertThatThrownBy(() -> Formula.parse("1+".repeat(1001) + "1")).hasMessageContaining("limit of 2000");
    }

    @Property(tries = 200, seed = "3")
    void anyTableReadsBackExactlyInAnyLayout(
            @ForAll @Size(min = 2, max = 40) List<Double> values,
            @ForAll @IntRange(max = 3) int layout,
            @ForAll @IntRange(max = 2) int ends) {
        String separator = List.of(",", ";", "\t", "  ").get(layout);
        String end = List.of("\n", "\r\n", "\r").get(ends);
        StringBuilder text = new StringBuilder("n" + separator + "value" + end);
        for (int i = 0; i < values.size(); i++) {
            text.append(i)
                    .append(separator)
                    .append(values.get(i).toString().replace('.', layout == 1 ? ',' : '.'))
                    .append(end);
        }
        assertThat(read(text.toString()).values("value"))
                .containsExactly(values.stream().mapToDouble(v -> v).toArray());
    }

    @Property(tries = 400, seed = "4")
    void aDamagedRowIsAnErrorAndNeverDropped(
            @ForAll @IntRange(max = 7) int row,
            @ForAll @IntRange(max = 6) int at,
            @ForAll("marks") String mark,
            @ForAll boolean named) {
        List<String> lines = new ArrayList<>(Collections.nCopies(8, "1.5,2.5"));
        lines.set(
                row, new StringBuilder(lines.get(row)).replace(at, at + 1, mark).toString());
        try {
            DataFile file = read(((named ? "x,y\n" : "") + String.join("\n", lines)).getBytes(StandardCharsets.UTF_8));
            assertThat(file.all().rowCount() + file.notes().size()).isEqualTo(8);
        } catch (BadInputException e) {
            assertThat(e).hasMessageMatching("(?s).*\\.txt:\\d+: .*");
        }
    }

    @Provide
    Arbitrary<String> marks() {
        return Arbitraries.of("", " ", "x", ",", ";", "\"", "-", ".", "e", "\t");
    }

    @Property(tries = 1000, seed = "5")
    void aNumberReadsBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        OptionalDouble back = Numbers.tryParse(Numbers.exact(value));
        assertThat(Double.isFinite(value) ? back.orElseThrow() == value : back.isEmpty())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5", "1 000", "0x10", "1f", "1e", "NaN", "1e999", "", "--1"})
    void onlyAPlainFiniteNumberIsANumber(String text) {
        assertThat(Numbers.tryParse(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"-2^2, -4", "2^3^2, 512", "2*sin(pi/2), 2", "1e-3*1e+3, 1", "ln(e), 1", "'max(1, 2)', 2"})
    void formulasFollowMathematicalCustom(String formula, double value) {
        assertThat(Formula.parse(formula).value()).isCloseTo(value, within(1e-14));
    }
}
