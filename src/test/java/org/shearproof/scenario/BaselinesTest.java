package org.shearproof.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearproof.evidence.Allowance;
import org.shearproof.evidence.Allowance.Statistic;
import org.shearproof.evidence.Baseline;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.Claim.Cause;
import org.shearproof.evidence.Comparison;
import org.shearproof.evidence.InputFile;
import org.shearproof.evidence.Trace;
import org.shearproof.table.Checksum;
import org.shearproof.table.Column;
import org.shearproof.table.Table;

class BaselinesTest {
    private static final String UNCHANGED = "the result is unchanged from baseline \"b\"";
    private static final String FILE = "reference-data/baselines/b.csv";

    @TempDir
    private Path root;

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            x,u|1,0.30000000000000004|2,-1e-300 ¦ = ¦ within 0 ¦ held ¦ 4 points
            table,-uv,=a,'q,"a,b",#c,u,u|1,2,3,4,5,6,7,3e9 ¦ = ¦ ¦ held ¦ 8 points
            x,u,u|1,2,3 ¦ x,u,u|1,2,4 ¦ ¦ failed ¦ 4 against 3
            x,state|1,attached|2,"a, ""b""\"|3,|4,=c ¦ = ¦ ¦ held ¦ 7 points
            x,state|1,|2,on ¦ x,state|1,|2,On ¦ ¦ failed ¦ state in row 2 of r is "On", but "on"
            x,u|1,|2,5 ¦ = ¦ ¦ held ¦ 3 points
            x,u|1,|2,5 ¦ x,u|1,0|2,5 ¦ ¦ failed ¦ is "0", but ""
            x,u|1,4|2,5 ¦ x,u|1,|2,5 ¦ ¦ failed ¦ is "", but "4"
            x,u|1,4|2,5 ¦ x,u|1,NaN|2,5 ¦ ¦ failed ¦ the result's value is NaN at u in row 1 of r
            x,u|1,4 ¦ u,x|4.000003,1 ¦ ¦ held ¦ unchanged
            x,u|1,4 ¦ u,x|4.000005,1 ¦ ¦ failed ¦ 1 of 2 points & worst at u in row 1 of r & changed
            x,soot|1,1e-14|2,2e-14 ¦ x,soot|1,-9e-13|2,2e-14 ¦ ¦ failed ¦ soot in row 1
            v|5e-7|1000 ¦ v|1e-9|1000 ¦ ¦ warned ¦ 1 of them only within the floor & 1 cell of v in r & floor of 1e-6
            v|0|-1000 ¦ v|2e-6|-1000 ¦ ¦ failed ¦
            v|0|1000 ¦ v|1e-13|1000 ¦ ¦ held ¦ 1 of them only within the floor
            v|5e-7|1000 ¦ v|1e-9|1000 ¦ within 0.0001% ¦ failed ¦
            v|1e-14 ¦ v|5e-13 ¦ within 1e-15 ¦ failed ¦
            v|1e-14 ¦ v|5e-13 ¦ within 1% or 1e-12 ¦ held ¦ 1 point;
            x,load_steps|1,5 ¦ x,load_steps|1,500 ¦ ¦ held ¦ leaves out, as counts of work: load_steps
            x,u|1,4 ¦ x,u|1,4|2,4 ¦ ¦ failed ¦ r has 2 rows, but 1 in the baseline
            x,u|1,4 ¦ x|1 ¦ ¦ failed ¦ the result lacks "u", a column of r in the baseline
            x|1 ¦ x,u|1,4 ¦ ¦ failed ¦ the baseline lacks "u", a column of r in the result
            x,u|m,m/s|1,4 ¦ x [m],u [m s^-1]|1,4 ¦ ¦ held ¦
            x,u|m,m/s|1,4 ¦ x,u|mm,m/s|1,4 ¦ ¦ failed ¦ x is in mm, but in m in the baseline
            cp (upper)|1 ¦ cp (lower)|1 ¦ ¦ failed ¦ lacks
            """)
    void aResultIsHeldToWhatWasRecorded(String before, String after, String allowance, String verdict, String words) {
        String steps = Scenarios.READ + UNCHANGED + (allowance == null ? "" : " " + allowance);
        Scenarios scenarios = new Scenarios(root).file("r.csv", before);
        scenarios.record(steps);
        scenarios.file("r.csv", after.equals("=") ? before : after).expect(steps, verdict, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            table,v|r,1e-15 ¦ v|-9e-13 ¦ ¦ warned ¦ floor of 1e-12
            table,v|r,1e-15 ¦ v|2e-12 ¦ ¦ failed ¦
            table,v|r,5e-7|r,1000 ¦ v|1e-9|1000 ¦ ¦ warned ¦ floor of 1e-6
            table,v|r,5e-7|r,1000 ¦ v|1e-9|1000 ¦ within 1% ¦ failed ¦
            table,v|r,0|r,1000 ¦ v|1e-12|1000 ¦ within 1% ¦ held ¦
            table,v|r,1e-14|r,1000 ¦ v|5e-13|1000 ¦ within 1e-15 ¦ failed ¦
            table,v|r,333.333333333 ¦ v|333.3333333333333 ¦ within 0 ¦ held ¦
            table,v|r,333.333333333 ¦ v|333.33333334 ¦ within 0 ¦ failed ¦
            table,'-uv,w|r,1, ¦ -uv|1 ¦ ¦ held ¦
            table,v|r,1|r,NaN ¦ v|1|1 ¦ ¦ failed ¦ the reference's value is NaN
            table,v|s,1.5 ¦ v|1 ¦ ¦ failed ¦ the result lacks "s", a table in the baseline
            """)
    void aBaselineOfTheFirstVersionKeepsItsMeaning(
            String stored, String result, String allowance, String verdict, String words) {
        new Scenarios(root)
                .file(FILE, "# format: shearproof-baseline 1|" + stored)
                .file("r.csv", result)
                .expect(Scenarios.READ + UNCHANGED + (allowance == null ? "" : " " + allowance), verdict, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            # format: shearproof-baseline 2;;||table;x;u;|r;1;0,5;|;;| ¦ held ¦
            "# format: shearproof-baseline 2"|"table", "x", "u"|r , 1 , 0.5 ¦ held ¦
            # format: shearproof-baseline 3|table,x,u|r,1,0.5 ¦ failed ¦ version 3 of the format of baselines needs a newer
            table,x,u|r,1,0.5 ¦ failed ¦ it is no baseline
            # format: shearproof-baseline 2 ¦ failed ¦ it is no baseline
            # format: shearproof-baseline 2|table,x,u|r,1 ¦ failed ¦ b.csv:3: the baseline is damaged: 2 cells where 3
            # format: shearproof-baseline 2|table,x,u|r,1,2,3 ¦ failed ¦ 4 cells where 3
            # format: shearproof-baseline 2|table,x,u|r,1,2|r,1, ¦ failed ¦ b.csv:4 & u is empty in some rows
            # format: shearproof-baseline 2|table,x,u|r,1,|r,1,2 ¦ failed ¦ u is empty in some rows
            # format: shearproof-baseline 2|table,x,u|r,1,2|r,1,'a ¦ failed ¦ both words and numbers
            # format: shearproof-baseline 2|table,x,u|r,1,a ¦ failed ¦ "a" is not a number
            # format: shearproof-baseline 2|table,x,u|r,1,"2 ¦ failed ¦ quotes
            """)
    void aBaselineThatWasSavedAgainOpensOrIsRefused(String stored, String verdict, String words) {
        new Scenarios(root)
                .file(FILE, stored)
                .file("r.csv", "x,u|1,0.5")
                .expect(Scenarios.READ + UNCHANGED, verdict, words);
    }

    @Test
    void theChecksumOfABaselineIsThatOfItsText() {
        String text =
                "# format: shearproof-baseline 1|# note: a solver's own output, not a reference|table,x,u|r,1,0.333333333333|s,,2";
        Claim claim = new Scenarios(root)
                .file(FILE, text.replace("|r,1,", "|r,1.0,"))
                .file("r.csv", "x|1")
                .last(Scenarios.READ + UNCHANGED);
        assertThat(claim.source().checksum()).isEqualTo(Checksum.of(text.replace('|', '\n') + "\n"));
        assertThat(claim.files()).extracting(InputFile::name).containsExactly("result r.csv", "baseline b.csv");
    }

    @Test
    void whatALaterReleaseAddsToAFlowDrawsANoteButAnEventFails() {
        String steps = "a boundary-layer flow; it is solved; " + UNCHANGED;
        Scenarios scenarios =
                new Scenarios(root).solver(given -> Scenarios.tables("stations: x,cf|1,2", "summary: steps|4"));
        assertThat(scenarios.record(steps).get(0).notes()).isEmpty();
        scenarios
                .solver(given -> Scenarios.tables("stations: x,cf,theta|1,2,3", "profile: y|1"))
                .expect(steps, "held", "lacks what the flow now gives & theta of stations, y of profile");
        scenarios
                .solver(given -> Scenarios.tables("stations: x,cf|1,2", "summary: separation_x|1"))
                .expect(steps, "failed", "the baseline lacks \"summary\"");
        scenarios
                .solver(given -> Scenarios.tables("stations: x,cf,mine|1,2,3"))
                .expect(steps, "failed", "the baseline lacks \"mine\"");
        assertThat(scenarios
                        .solver(given -> Scenarios.tables("stations: x,cf|1,2"))
                        .last(steps)
                        .outcome()
                        .notes())
                .isEmpty();
    }

    @Test
    void recordingSaysWhichColumnsTheDefaultAllowanceSuitsBadly() {
        Scenarios scenarios =
                new Scenarios(root).file("r.csv", "zero,fine,soot,p,noisy|0,1e-8,1e-14,1e10,1|0,1,2e-14,1,1e-16");
        assertThat(scenarios.record(Scenarios.READ + UNCHANGED).get(0).notes())
                .satisfiesExactly(
                        note -> assertThat(note).startsWith("soot is all below 1e-12"),
                        note -> assertThat(note).startsWith("p has 1 value below its floor of 10."));
        BaselineResults.Wanted stated = scenarios
                .record(Scenarios.READ + UNCHANGED + " within 1%; " + UNCHANGED + " within 2%")
                .get(0);
        assertThat(stated.notes()).isEmpty();
        assertThat(stated.stated()).extracting(Allowance::text).containsExactly("2%", "1%");
    }

    @Test
    void whatCouldNeverBeMatchedIsNotRecorded() {
        Scenarios scenarios = new Scenarios(root)
                .file("r.csv", "u|NaN")
                .file("a/r.csv", "u|1")
                .file("b/r.csv", "u|2");
        BaselineResults results = new BaselineResults(scenarios.bench());
        String read = "; the result is read from \"%s/r.csv\"; " + UNCHANGED;
        assertThat(results.gather(scenarios.plan(
                        Scenarios.READ + "u is positive; " + UNCHANGED + read.formatted("a") + read.formatted("b"), 0)))
                .extracting(claim -> claim.outcome().cause())
                .containsExactly(Cause.OUTSIDE_ALLOWANCE, Cause.NONE, Cause.BAD_INPUT);
        scenarios.expect(Scenarios.READ + UNCHANGED, "failed", "there is no baseline \"b\"");
    }

    @Test
    void onlyStepsThatChooseRowsChangeWhatABaselineHolds() {
        Scenarios scenarios = new Scenarios(root).file("r.csv", "x,u|2,5|1,4");
        assertThat(scenarios
                        .record(Scenarios.READ + "the result column w = u; " + UNCHANGED)
                        .get(0)
                        .baseline()
                        .text())
                .endsWith("table,x,u\nr,2,5\nr,1,4\n");
        assertThat(scenarios
                        .record(Scenarios.READ + "the result is sorted by x; " + UNCHANGED)
                        .get(0)
                        .baseline()
                        .text())
                .endsWith("r,1,4\nr,2,5\n");
    }

    @Test
    void everyCellOfALargeTableIsJudgedThoughFewAreKept() {
        double[] values = IntStream.rangeClosed(1, 50_000).asDoubleStream().toArray();
        Baseline old = new Baseline(Map.of("t", Table.of(Column.of("u", values))));
        old.write(root.resolve("b.csv"));
        values[30_001] += 1;
        Comparison comparison = Baseline.read(root.resolve("b.csv"))
                .compare(
                        new Baseline(Map.of("t", Table.of(Column.of("u", values)))),
                        Allowance.within(Baseline.TOLERANCE, Statistic.EACH));
        assertThat(comparison.failure()).contains("1 of 50000 points", "u in row 30002 of t");
        assertThat(comparison.points().size()).isBetween(10_000, 20_000);
        assertThat(comparison.points().x()).startsWith(1).contains(30_002);
        assertThat(Trace.of(comparison).x())
                .hasSizeBetween(1000, Trace.MAX_POINTS)
                .contains(30_002);
    }

    @Test
    void columnsPairByTheirExactNamesFirst() {
        String steps = Scenarios.READ + "the result is unchanged from baseline \"b\"";
        Scenarios scenarios = new Scenarios(root);
        scenarios.files("x,p [Pa],p [bar]|0,1,2|1,3,4").record(steps);
        scenarios.files("x,p [bar],p [Pa]|0,2,1|1,4,3").expect(steps, "held", "6 points");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            table;x;u|r;0;1,5|r;1;2,5 ¦ held ¦ 4 points
            table,x,u,|r,0,1.5,,|r,1,2.5,, ¦ held ¦ 4 points
            table,x,u|r,0,1.5|r,1,2.5,7 ¦ failed ¦ b.csv:4
            """)
    void aSpreadsheetMayChangeABaselinesMarksButNotItsCells(String stored, String verdict, String words) {
        new Scenarios(root)
                .files("x,u|0,1.5|1,2.5")
                .file("reference-data/baselines/b.csv", "# format: shearproof-baseline 2|" + stored)
                .expect(Scenarios.READ + "the result is unchanged from baseline \"b\"", verdict, words);
    }
}
