package org.shearproof.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.InputFile;

/** Results that exist already: fields, the paths that find a run's files, series of grids, and columns of any name. */
class ResultFilesTest {
    private Scenarios scenarios;

    @BeforeEach
    void setUp(@TempDir Path root) {
        scenarios = new Scenarios(root);
    }

    /** The unit square as two triangles, with u = x + 2y + shift at its points in this order, and p in its cells. */
    private static String square(double shift, int... order) {
        List<Integer> places = Arrays.stream(order).boxed().toList();
        return "# vtk DataFile Version 3.0|square|ASCII|DATASET UNSTRUCTURED_GRID|POINTS 4 double|"
                + places.stream().map(n -> n % 2 + " " + n / 2 + " 0|").collect(Collectors.joining())
                + "CELLS 2 8|3 %d %d %d|3 %d %d %d|"
                        .formatted(
                                Stream.of(0, 1, 3, 0, 3, 2).map(places::indexOf).toArray())
                + "CELL_TYPES 2|5|5|CELL_DATA 2|SCALARS p double|LOOKUP_TABLE default|7|9|POINT_DATA 4|SCALARS u double|LOOKUP_TABLE default|"
                + places.stream()
                        .map(n -> String.valueOf(n % 2 + 2 * (n / 2) + shift))
                        .collect(Collectors.joining("|"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            u matches the formula "x + 2 * y" within 0 ¦ held ¦ 4 points
            the mean u is 1.5 within 1 ¦ failed ¦ could be any of x, y
            the result is its cell data; the largest p is 9 within 0 ¦ held ¦ 2 points
            the result is sampled from (0.5, 0, 0) to (0.5, 1, 0); u matches "d.csv" within 1e-12 ¦ held ¦ y from 0.1 to 1, 2 points
            the result is sampled from (0,0,0) to (1,1,0); the mean u is 1.5 within 1e-12 ¦ held ¦ distance from 0 to 1.41421, 1001 points
            the result is sampled from (1, 1, 0) to (0, 1, 0) at 5 points; the last u is 2 within 1e-12 ¦ held ¦ 5 points
            the result is sampled from (0, 0, 0) to (2, 0, 0); u is below 9 ¦ failed ¦ u is NaN at distance = 1.002
            the result is sampled from (0, 0, 0) to (2, 0, 0); u is below 9 for x from 0 to 1 ¦ held ¦
            the result is its cell data; the result is sampled from (0.5, 0, 0) to (0.9, 0, 0); p is 7 within 0 ¦ held ¦
            the result is sampled from (5, 5, 0) to (6, 6, 0); u is positive ¦ refused ¦
            the result is sampled from (0, 0) to (1, 1); u is positive ¦ refused ¦ is not a place
            the result is sampled from (0, 0, 0) to (1, 1, 0) at 2.5 points; u is positive ¦ refused ¦ a whole number
            the result zone is lid; u is positive ¦ refused ¦ no zone "lid"
            the result is kept as "a"; the result is read from "d.csv"; the result is its cell data; u is positive ¦ refused ¦ only a VTK field
            u is below 9; the result is its cell data; a toy flow; it is solved; end is positive ¦ refused ¦ the whole result is used
            """)
    void aFieldIsTheTableOfItsPointsItsCellsOrALine(String steps, String verdict, String words) {
        scenarios
                .file("f.vtk", square(0, 0, 1, 2, 3))
                .file("d.csv", "y,u|0.1,0.7|1,2.5")
                .expect("the result is read from \"f.vtk\"; " + steps, verdict, words);
    }

    @Test
    void aBaselineOfAFieldHoldsHoweverItsPointsAreNumbered() {
        String steps = "the result is read from \"%s\"; the result is unchanged from baseline \"b\"";
        scenarios
                .file("a.vtk", square(0, 0, 1, 2, 3))
                .file("b.vtk", square(0, 3, 0, 2, 1))
                .file("c.vtk", square(0.001, 3, 0, 2, 1))
                .record(steps.formatted("a.vtk"));
        assertThat(scenarios
                        .expect(steps.formatted("b.vtk"), "held", "16 points")
                        .files())
                .extracting(InputFile::name)
                .startsWith("result b.vtk");
        scenarios.expect(steps.formatted("c.vtk"), "failed", "4 of 16 points");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            run/{latest}/f.dat ¦ the first u is 4 within 0 ¦ held ¦ t from 10 to 11
            run/{latest} ¦ the first u is 4 within 0 ¦ held ¦
            run/{latest}/early.dat ¦ u is positive ¦ refused ¦ there is no early.dat in & run/10
            run/*/f.dat ¦ the last u is 5 within 0 ¦ failed ¦ turns back in row 5
            run/*/f.dat ¦ later rows replace earlier ones; the result table is f; u at t = 10 is 4 within 0 ¦ held ¦
            run/*/ ¦ the result table is f; the largest u is 9 within 0 ¦ held ¦ 6 points
            parts/p_*.csv ¦ only the result rows where by is b; the last u is 3 within 0 ¦ held ¦ x from 2 to 3
            parts/p_{latest}.csv ¦ the result table is p; u is 3 within 0 ¦ held ¦
            parts/*.csv ¦ u is positive ¦ refused ¦ cannot be joined
            units/*.csv ¦ u is positive ¦ refused ¦ in the units [m, mm]
            parts/q* ¦ u is 1 within 0 ¦ held ¦
            twins/{latest}.csv ¦ u is positive ¦ refused ¦ could be any of
            none/*/f.dat ¦ u is positive ¦ refused ¦ no file matches none/*/f.dat
            fields/*.vtk ¦ u is positive ¦ refused ¦ fields cannot be joined
            fields/f_{latest}.vtk ¦ the smallest u is 1 within 0 ¦ held ¦
            """)
    void aPathFindsTheLatestFolderOrJoinsSeveralInNumericalOrder(
            String path, String steps, String verdict, String words) {
        scenarios
                .file("run/5e-05/f.dat", "# t u|0 1|1 1")
                .file("run/2/f.dat", "# u t|2 2|9 10.5")
                .file("run/10/f.dat", "# t u|10 4|11 5")
                .file("run/2/early.dat", "a|1")
                .file("run/99.log", "t u|1 1")
                .file("parts/p_1.csv", "x,by,u|1,a,|2,b,2")
                .file("parts/p_02.csv", "x,by,u|3,b,3")
                .file("parts/q.csv", "u|1")
                .file("units/1.csv", "x,u|m,m|1,1")
                .file("units/2.csv", "x,u|mm,m|2,1")
                .file("twins/1.csv", "u|1")
                .file("twins/1.0.csv", "u|1")
                .file("fields/f_9.vtk", square(0, 0, 1, 2, 3))
                .file("fields/f_10.vtk", square(1, 0, 1, 2, 3));
        scenarios.expect("the result is read from \"" + path + "\"; " + steps, verdict, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            "c.csv", "m.csv", "f.csv" with spacings 4, 2, 1 ¦ the observed order of the last u is 2 within 1e-9 ¦ held ¦ 1.16 at spacing 4, 1.04 at spacing 2, 1.01 at spacing 1
            "f.csv", "c.csv" and "m.csv" with spacings 0.1, 0.4 and 0.2 ¦ the extrapolated u at x = 1 is 1 within 1e-9 ¦ held ¦
            "c.csv", "m.csv", "f.csv" with spacings 4, 2, 1 ¦ u at x = 1 is 1.01 within 0 ¦ held ¦
            "c.csv", "m.csv", "f.csv" with spacings 1, 2, 4 ¦ u at x = 1 is 1.16 within 0 ¦ failed ¦ diverging
            "c.csv", "f.csv", "f.csv" with spacings 4, 2, 1 ¦ the GCI of the last u is below 1 ¦ failed ¦ capped
            "c.csv", "m.csv", "f.csv" with spacings 4, 2, 1 ¦ u matches "f.csv" within 1 ¦ refused ¦ with itself
            "c.csv", "m.csv", "f.csv" with spacings 4, 2, 1 ¦ u agrees with line within 1 ¦ refused ¦ cannot be solved again
            "c.csv", "m.csv", "mm.csv" with spacings 4, 2, 1 ¦ the GCI of the last u is below 1 ¦ refused ¦ the units differ
            "c.csv", "m.csv", "f.csv" with spacings 4, 2 ¦ u is positive ¦ refused ¦ 3 grids and 2 spacings
            "c.csv", "m.csv" with spacings 4, 2 ¦ u is positive ¦ refused ¦ three grids or more
            "c.csv", "m.csv", "f.csv" with spacings 4, 2, 2 ¦ u is positive ¦ refused ¦ 2 comes twice
            """)
    void aSeriesOfGridsMayBeReadFromFiles(String grids, String steps, String verdict, String words) {
        Claim claim = scenarios
                .file("c.csv", "x,u [m]|0,0|1,1.16")
                .file("m.csv", "x,u|0,0|1,1.04")
                .file("f.csv", "x,u|0,0|1,1.01")
                .file("mm.csv", "x,u [mm]|0,0|1,1.01")
                .expect("the grids are read from " + grids + "; " + steps, verdict, words);
        assertThat(claim.files())
                .hasSize(
                        verdict.equals("refused")
                                ? 0
                                : (int) Stream.of("c", "m", "f")
                                        .filter(name -> grids.contains(name + ".csv"))
                                        .count());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            U:0/4 at Points:1 = 1 is 1 within 0
            U_0/4 at Points_1 = 1 is 1 within 0
            the mean U:0 is 2 within 0 for Points:1 from 0 to 1
            "`rms[P]` + `Wall shear` * `e`" at Points:1 = 1 is 17 within 0
            "Wall shear" matches the formula "3 * `Points:1`" within 0
            "100" at Points:1 = 1 is 8 within 0
            `1.5` at Points:1 = 1 is 6 within 0
            `a"b` at Points:1 = 1 is 9 within 0
            "2 * `c``d`" at Points:1 = 1 is 20 within 0
            the result column w = `100` / `-uv`; w at Points:1 = 1 is 4 within 0
            """)
    void anyColumnCanBeNamedInAStepAndInAFormula(String steps) {
        scenarios
                .file(
                        "r.csv",
                        "U:0,Points:1,rms[P],Wall shear,e,100,1.5,\"a\"\"b\",c`d,-uv|0,0,0,0,0,1,1,1,1,1|4,1,2,3,5,8,6,9,10,2")
                .last(Scenarios.READ + steps)
                .requireNotFailed();
    }

    @Test
    void aRerunBesideAFileAndAGridThatStopsEarlyDrawWarnings() {
        scenarios.file("0/f.dat", "t u|1 1|2 1").file("0/f_0.dat", "t u|1 2|2 2");
        scenarios.expect(
                "the result is read from \"0/f.dat\"; the last u is 1 within 0",
                "warned",
                "f_0.dat looks like a later run");
        scenarios.expect(
                "the result is read from \"0/f*.dat\"; later rows replace earlier ones; the last u is 2 within 0",
                "held",
                null);
        scenarios
                .file("c.csv", "t,u|0,0|10,1.16")
                .file("m.csv", "t,u|0,0|10,1.04")
                .file("f.csv", "t,u|0,0|2,1.01")
                .expect(
                        "the grids are read from \"c.csv\", \"m.csv\", \"f.csv\" with spacings 4, 2, 1; the GCI of the last u is below 1",
                        "warned",
                        "spacing 1 covers only t from 0 to 2");
    }

    @Test
    void aBaselineHoldsAFileWhateverItsName() {
        String steps = "the result is read from \"time_steps.csv\"; the result is unchanged from baseline \"b\"";
        scenarios.file("time_steps.csv", "t,u|0,2").record(steps);
        scenarios.file("time_steps.csv", "t,u|0,99").expect(steps, "failed", "99");
    }
}
