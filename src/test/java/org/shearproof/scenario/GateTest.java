package org.shearproof.scenario;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Claims on files. Each row is the result and perhaps the data, the steps, the verdict, and words of what is said. */
class GateTest {
    @TempDir
    private Path root;

    private void expect(String files, String steps, String verdict, String words) {
        new Scenarios(root).files(files).expect(Scenarios.READ + steps, verdict, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            x,u|1,1|2,2|1.9,9 & x,u|1,1|2,2 ¦ u matches "d.csv" within 1% ¦ failed ¦ turns back in row 3 (x = 1.9) & sorted by x
            x,u|0,2|2,4|4,6|-2,0 ¦ u at x = 1 is 3 within 1% ¦ failed ¦ turns back in row 4
            x,u|0,2|2,4|4,6|-2,0 ¦ the result is sorted by x; u at x = -1 is 1 within 0 ¦ held ¦ x = -1, 1 point, largest gap 2;
            x,u|0,0|1,1|1,2|2,2 ¦ u at x = 0.5 is 0.5 within 0 ¦ failed ¦ repeats in row 3
            x,u|0,0|0,0|1,1|1,1|2,4|2,4 ¦ u at x = 1.5 is 2.5 within 0 ¦ held ¦
            x,u|2,4|1,1|1,1|0,0 ¦ u at x = 0.25 is 0.25 within 0 ¦ held ¦
            x,u|0,0|1,1|1,1|0.5,4 ¦ u at x = 0.25 is 0.25 within 0 ¦ failed ¦ turns back in row 4
            x,u|0,0|1,-0|1,0|2,4 ¦ u at x = 1.5 is 2 within 0 ¦ held ¦
            x,u|0,0|1,0|1,5|2,5 & x,u|0,0|1,0|1,5|2,5 ¦ u matches "d.csv" within 0 ¦ held ¦ x from 0 to 2, 4 points;
            x,u|2,5|1,5|1,0|0,0 & x,u|0,0|1,0|1,5|2,5 ¦ u matches "d.csv" within 0 for x from 0.5 to 2 ¦ held ¦ 3 points
            x,u|0,0|1,5|1,0|2,5 & x,u|0,0|1,0|1,5|2,5 ¦ u matches "d.csv" within 0 ¦ failed ¦ 2 of 4 points
            x,u|0,0|1,0|1,5|3,5 & x,u|0,0|1,0|1,5|2,5 ¦ u matches "d.csv" within 0 ¦ failed ¦ repeats
            x,u|0,1|NaN,1|2,1 ¦ u at x = 0 is 1 within 0 ¦ failed ¦ the result's x is NaN in row 2
            x,u|0,1|NaN,1|2,1|3,1 ¦ u is positive ¦ failed ¦ x is NaN in row 2
            x,u|0,1|NaN,1|2,1 ¦ u matches the formula "1" within 0 for x from 0 to 2 ¦ failed ¦ x is NaN
            x,u|0,inf|1,1|2,2|3,NaN ¦ u at x = 1.5 is 1.5 within 0 ¦ held ¦
            x,u|0,inf|1,1|2,2|3,NaN ¦ u at x = 0.5 is 1 within 9 ¦ failed ¦ u is Infinity at x = 0
            x,u|0,inf|1,1|2,2|3,NaN ¦ u at x = 2.5 is 1 within 9 ¦ failed ¦ u is NaN at x = 3
            x,u|0,1|1,NaN|2,1 ¦ the largest u is 1 within 0 ¦ failed ¦ u is NaN at x = 1
            u|1|NaN|1 ¦ the smallest u is 1 within 0 ¦ failed ¦ u is NaN at row 2
            x,u|1,1|2,2|3,NaN|4, & x,u|1,1|2,2 ¦ u matches "d.csv" within 1% for x from 1 to 4 ¦ failed ¦ NaN at x = 3
            x,u|1,1|2,2|3,NaN|4, & x,u|1,1|2,2 ¦ u matches "d.csv" within 1% for x from 1 to 2.5 ¦ held ¦
            x,u|1,1|2,2 & x,u|1,1|2,inf ¦ u matches "d.csv" within 1% ¦ failed ¦ d.csv:3: the reference's u is Infinity
            x,u|1,1|2,2 & x,u|1,1|NaN,2 ¦ u matches "d.csv" within 1% for x from 0 to 1 ¦ failed ¦ the reference's x is NaN
            x,u|0,1|1,1 ¦ u matches the formula "1 / x" within 9 ¦ failed ¦ the reference's u is NaN at x = 0
            x,u ¦ u is positive ¦ failed ¦ the result has no rows
            x,u|1,a|2,b ¦ u is positive ¦ failed ¦ not a finite number
            x,y,u|0,0,0|1,0,1|0,1,1|1,1,2 ¦ u matches the formula "x + y" within 0 ¦ held ¦ 4 points;
            t,u|1,5|2,5|3,5|2.5,9|3.5,9 ¦ later rows replace earlier ones; u at t = 3 is 9 within 0 ¦ held ¦
            t,u|1,5|2,5|3,5|2,9|3,9 ¦ later rows replace earlier ones; u at t = 1.5 is 7 within 0 ¦ held ¦
            t,u|1,5|2,5|2,9|3,9 ¦ later rows replace earlier ones; u at t = 2 is 9 within 0 ¦ held ¦
            x,u|4,5|3,5|2,5|2.5,9|1,9 ¦ later rows replace earlier ones; u at x = 2 is 9 within 0 ¦ held ¦
            a,b,u|1,9,5|2,8,5|1.5,7,9 ¦ later rows replace earlier ones; u is positive ¦ failed ¦ could be told by any of a, b, u
            a,b,u|1,9,5|2,8,5|1.5,7,9 ¦ later rows replace earlier ones in a; the mean u against a is 7 within 0 ¦ warned ¦ a from 1 to 1.5
            t,iter,u|1,3,5|2,2,5|3,4,9 ¦ later rows replace earlier ones; u is positive ¦ failed ¦ any of t, iter
            t,x,u|1,3,5|2,2,5|1.5,4,9 ¦ later rows replace earlier ones; u is positive ¦ held ¦ 2 points
            t,u|1,5 ¦ later rows replace earlier ones; u is 5 within 0 ¦ held ¦
            t,patch,u|1,a,1|1,b,2|2,a,9|2,b,9|2,a,3|2,b,4 ¦ later rows replace earlier ones; u is below 5 ¦ held ¦ 4 points
            t,patch,u|1,hull,80|1,keel,1|2,hull,75|2,keel,1 ¦ the last u is below 2 ¦ failed ¦ repeats in row 2 & only the result rows
            t,patch,u|1,hull,80|1,keel,1|2,hull,75|2,keel,1 ¦ only the result rows where patch is Hull; the last u is 75 within 0 ¦ held ¦
            t,patch,u|1,hull,80|1,Hull,1|2,keel,75 ¦ only the result rows where patch is Hull or keel; u is below 76 ¦ held ¦ 2 points
            t,patch,u|1,hull,80 ¦ only the result rows where patch is deck; u is positive ¦ failed ¦ no row where patch is deck
            x,u|0.100000001490116,1|0.2,-1 ¦ only the result rows where x is 0.1; u is positive ¦ held ¦
            x,u|1,-1|2,2|3,-1 ¦ only the result rows where x above 1; only the result rows where x is below 3; u is 2 within 0 ¦ held ¦ 1 point
            x,u|1,-1|2,2|3,2 ¦ only the result rows where x from 2 to 3; u is 2 within 0 ¦ held ¦ 2 points
            x,u|1,-1|NaN,-1|3,2 ¦ only the result rows where x above 2; u is 2 within 0 ¦ failed ¦
            x,u|1,-1|3,2 ¦ only the result rows where x above 2; the whole result is used; u is 2 within 0 ¦ failed ¦ 1 of 2
            x,u|1,1|NaN,2 ¦ the result is sorted by x; u is positive ¦ failed ¦ x is NaN in row 2
            x,u|1,1|2,2 ¦ the result is sorted by z; u is positive ¦ failed ¦ no column "z"
            x,u|1,1|2,2 ¦ the result is sorted by U; u is positive ¦ warned ¦ U was read as the column u
            """)
    void aCurveIsFiniteAndRisesOrFalls(String files, String steps, String verdict, String words) {
        expect(files, steps, verdict, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            x,u|0,10|0.45,10|0.9,1|1,1|2,10 ¦ the mean u is 4.7464286 within 1e-7 for x from 0.5 to 1.9 ¦ warned ¦ x from 0.5 to 1.9, 4 points, largest gap 0.9; & 64% of the span from 0.5 to 1.9
            x,u|0,10|0.45,10|0.9,1|1,1|2,10 ¦ the largest u is below 1.1 for x from 0.5 to 1.9 ¦ failed ¦ result: 9.1
            x,u|0.9,1|2,10|0,10|0.45,10|1,1 ¦ the largest u is below 1.1 for x from 0.5 to 1.9 ¦ failed ¦ result: 9.1
            x,u|0,10|0.45,10|0.9,1|1,1|2,10 ¦ u is below 1.1 for x from 0.5 to 1.9 ¦ failed ¦ 2 of 4 points & worst at x = 1.9
            x,u|0,10|0.45,10|0.9,1|1,1|2,10 ¦ u is 1 within 0 RMS for x from 0.5 to 1.9 ¦ warned ¦ x from 0.9 to 1, 2 points, largest gap 0.9
            x,u|0,0|1,1|2,4|3,9|4,16 ¦ u matches the formula "x^2" within 0 for x from 0 to 4 ¦ held ¦ 5 points, largest gap 1;
            x,u|0,0|1,1|2,4|3,9|4,16 ¦ u matches the formula "x^2" within 0 for x from 0.5 to 3.9 ¦ warned ¦ 3 points & 29%
            x,u|0,0|1,1|2,4|3,9|4,16 ¦ u matches the formula "x^2" within 0 for x from 0.2 to 0.8 ¦ failed ¦ no row in the range
            x,u|0,0|1,1|2,4|3,9|4,16 ¦ u matches the formula "x^2" within 0 for x from 1 to 5 ¦ failed ¦ x = 5 lies outside the result, which covers x from 0 to 4
            x,u|0,0|1,1|2,4|3,9|4,16 ¦ the mean u is 0 within 99 for x from -1 to 5 ¦ failed ¦ x = -1 and 1 more points lie
            x,u|0,0|1,1|2,4|3,9|4,16 ¦ the mean u is 4 within 0 for x from 2 to 2 ¦ held ¦ x = 2, 1 point;
            x,u|0,0|1,1|2,4|3,9|4,16 ¦ the first u is 0.5 within 0 for x from 0.5 to 4 ¦ warned ¦
            x,u|0,0|1,1|2,4|3,9|4,16 ¦ the last u is 12.5 within 0 for x from 0 to 3.5 ¦ warned ¦
            x,u|0,3|1,1|2,4|3,9|4,6 ¦ the range of u is 8 within 0 ¦ held ¦ x from 0 to 4, 5 points
            x,u|0,3|1,1|2,4|3,9|4,6 ¦ the x of the smallest u is 1 within 0 ¦ held ¦
            x,u|4,9|3,9|2,4 ¦ the x of the largest u is 3 within 0 ¦ warned ¦ several places, for x from 3 to 4
            x,u|1,3|2,4|3,4|4,4|5,0 ¦ the rms u is 3.6228442 within 1e-7 ¦ held ¦
            x,u|1,-3 ¦ the rms u is 3 within 0 ¦ warned ¦ one row
            x,u|1,-3 ¦ the mean u is -3 within 0 ¦ warned ¦ one row
            x,u|2,7|1,5|0,3 ¦ the last u is 7 within 0 ¦ warned ¦ x falls from row to row & u at x = NUMBER
            x,y,u|2,1,4|1,2,2|0,1,0|1,-1,50|2,-1,50 ¦ the mean u against x is 2 within 0 for y from 0 to 2 ¦ warned ¦ x from 0 to 2, 3 points
            x,u|1,1|2,9|3,1|2,-4 ¦ the smallest u is -4 within 0 for x from 1.5 to 3 ¦ warned ¦ 3 points
            x,u|1,1|2,9|3,1|2,-4 ¦ the smallest u is -4 within 0 for x from 1.5 to 4 ¦ failed ¦ x = 4 lies outside
            x,u|1,1|2,1|3,1|2.5,9|4,9 ¦ the mean u is 1 within 0 for x from 2.6 to 3.2 ¦ failed ¦ turns back
            x,u|0,0|1,1 ¦ u at x = 0.5 matches the formula "x^2" within 1e-9 ¦ failed ¦ 0.5 against 0.25
            x,u|0,0|1,1 ¦ "u - x^2" at x = 0.5 is 0.25 within 0 ¦ held ¦
            x,u|0,0|2,4 ¦ the largest u matches the formula "x^2" within 0 for x from 0 to 1 ¦ failed ¦ 2 against 1
            x,u|0,0|2,4 ¦ the largest u matches the formula "2 * 2" within 0 ¦ held ¦
            x,u|0,0|1,1 ¦ u matches the formula "x^2" within 1e-9 ¦ warned ¦ 100% of the span
            x,u|0,1|1,1 ¦ u matches the formula "1" within 1e-9 ¦ held ¦
            y,u|0,0 ¦ u matches the formula "6 * y * (1 - y)" within 1e-9 ¦ warned ¦ one row
            re_x,cd,cf|4,1,2 ¦ cd matches the formula "cf / 2" within 0 ¦ held ¦
            x,u|2.2e-16,0|0.5,1|0.99999994,2 & x,u|0,0|1,2 ¦ u matches "d.csv" within 0 ¦ held ¦ x from 0 to 1, 2 points;
            x,u|0,0|0.5,1|0.9999997,2 & x,u|0,0|1,2 ¦ u matches "d.csv" within 1 ¦ failed ¦ x = 1 lies outside the result, which covers x from 0 to 0.9999997
            x,u|1.0000003,0|2,2 & x,u|1,0|2,2 ¦ u matches "d.csv" within 1 ¦ failed ¦ covers x from 1.0000003 to 2
            x,u|1e-9,0|2e-9,1|1,2 ¦ u at x = 0 is 0 within 1 ¦ failed ¦ lies outside
            x,u|1000000001,0|1000000002,1 ¦ u at x = 1000000002.1 is 1 within 1 ¦ failed ¦ lies outside
            x,u|0.99999994,2 ¦ u at x = 1 is 2 within 0 ¦ held ¦
            x,u|1.00000006,2 ¦ u at x = 1 is 2 within 0 ¦ held ¦
            x,u|0,0|0.30000000000000004,1|1,9 ¦ u at x = 0.3 is 1 within 0 ¦ held ¦ 1 point;
            x,u|0,0|0.3,1|1,9 ¦ u at x = 0.30000000000000004 is 1 within 0 ¦ held ¦ 1 point;
            x,u|1,1|2,2 & x,u|1,1|2,2 ¦ u matches "d.csv" within 1% for x from 0 to 1000 ¦ held ¦ x from 1 to 2, 2 points;
            x,u|1,1|2,50|4,90 & x,u|1,1|2,|3,|,7 ¦ u matches "d.csv" within 1% ¦ held ¦ x = 1, 1 point, 3 empty cells skipped;
            x,u|1,1|2,50 & x,u|1,1|2, ¦ "2 * u" matches "d.csv" within 1% ¦ held ¦ 1 empty cell skipped
            x,u|1,1|5,5 & x,u|2,2|4,4 ¦ u matches "d.csv" within 1% ¦ warned ¦ largest gap 4 & 200% of the span from 2 to 4
            x,u|1,1|5,5 & x,u|2,2|4,4 ¦ u matches "d.csv" within 1% for x from 2.5 to 3 ¦ failed ¦ d has no value of u for x from 2.5 to 3
            x,u|1,1|5,5 & x,u|2,2|4,9 ¦ u at x = 2 matches "d.csv" within 1% ¦ held ¦ 1 point
            x,u|1,1|5,5 & x,u|2,5|4,5.01 ¦ the largest u matches "d.csv" within 1% ¦ held ¦ x from 1 to 5
            x,u|1,1|5,5 & x,u|2,4|9,4.1 ¦ the largest u matches "d.csv" within 1% for x from 1 to 4 ¦ failed ¦ 1 of 2 points
            x,u|1,1.5|2,1 & x,u|1,1|2,2 ¦ u matches "d.csv" within 0.001% on average ¦ held ¦ 0% (worst +50%)
            x,u|0,1.01004|1,2 & x,u|0,1|1,2 ¦ u matches "d.csv" within 1% ¦ failed ¦ 1.01004 against 1, off by +1.004%; allowed 1%
            x,u|0,0.98996|1,2 & x,u|0,1|1,2 ¦ u matches "d.csv" within 1% ¦ failed ¦ off by -1.004%
            u|1.01004 ¦ u is 1 within 1% RMS ¦ failed ¦ the RMS error is 1.004% over 1 points
            u|1.01004 ¦ u is 1 within 1% on average ¦ failed ¦ the mean error is +1.004% over
            u|1.0000000001 ¦ u is below 1 ¦ failed ¦ u is not below 1: it is outside. & result: 1.0000000001; & value 1.0000000001
            u|0.99999|3 ¦ u is between 1 and 4 ¦ failed ¦ worst at row 1 & value 0.99999 to 3
            u|1 ¦ u is below 1 ¦ failed ¦
            u|1 ¦ u is above 1 ¦ failed ¦
            u|1|2 ¦ u is between 1 and 2 ¦ held ¦
            u|1.05|1.06 ¦ u deviates from 1 by 4% to 7% ¦ held ¦ +5% to +6%
            u|1.05|1 ¦ u deviates from 1 by 4% to 7% ¦ failed ¦ u does not deviate from 1 by 4% to 7%: 1 of 2
            """)
    void aSpanIsCoveredToItsEnds(String files, String steps, String verdict, String words) {
        expect(files, steps, verdict, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            PointID,x,cf|0,0,1|1,0.01,1|2,0.02,1|3,1,3 ¦ the mean cf is 1.3333 within 0.1% ¦ failed ¦ 1.98 against
            Time_Iter,Inner_Iter,CD|0,0,1|0,1,2|0,2,3 ¦ the mean CD is 2 within 0 ¦ warned ¦ Inner_Iter from 0 to 2
            a,u|0,1|1,3 ¦ the mean u is 2 within 0 ¦ warned ¦ a from 0 to 1
            a,b,u|0,5,1|1,6,3 ¦ the mean u is 2 within 0 ¦ failed ¦ could be any of a, b. Name it, as in "u against a"
            a,b,u|0,5,1|1,6,3 ¦ the last u is 3 within 0 ¦ failed ¦ could be any of a, b
            a,b,u|0,5,1|1,6,3 ¦ the mean u against b is 2 within 0 ¦ warned ¦ b from 5 to 6
            a,b,u|0,5,1|1,6,3 ¦ the largest u is 3 within 0 ¦ held ¦
            a,u|0,1|0,3 ¦ the mean u is 2 within 0 ¦ failed ¦ no other column varies & against COLUMN
            x,y,u|0,5,1|1,6,3 ¦ the mean u is 2 within 0 ¦ failed ¦ could be any of x, y
            x,y,u|0,5,1|1,6,3 ¦ the last u is 3 within 0 ¦ held ¦
            x,y,u|0,6,1|1,5,3 ¦ the last u is 3 within 0 ¦ failed ¦ could be any of x, y
            x,y,u|0.3,5,1|0.30000000000000004,6,3 ¦ the mean u is 2 within 0 ¦ warned ¦ y from 5 to 6
            x,T,u|0,6,1|1,5,3 ¦ the first u is 1 within 0 ¦ held ¦
            x,x,u|0,3,1|1,3,3 ¦ the first u is 1 within 0 ¦ held ¦ c1 from 0 to 1
            u|5|3 ¦ the last u is 3 within 0 ¦ held ¦
            u|5|3 ¦ the first u is 5 within 0 ¦ held ¦
            x|5|3 ¦ the last x is 3 within 0 ¦ held ¦
            u|5|3 ¦ the mean u is 4 within 0 ¦ failed ¦ is not known
            x,u|0,5|1,3 ¦ the last x is 1 within 0 ¦ held ¦
            a,y|0,5|1,3 ¦ the last y is 3 within 0 ¦ held ¦
            0,5,1|1000,6,3 ¦ the result column x = c1 / 1000; the mean c3 is 2 within 0 ¦ warned ¦ x from 0 to 1,
            x,u|0,1|1,3 ¦ the result column eta = x * x; the mean u is 2 within 0 ¦ warned ¦ x from 0 to 1
            pos,u,v|100,1,3|900,2,4 & x,u,v|1,1,3|2,2,4 ¦ u matches "d.csv" within 0 ¦ failed ¦ no sure coordinate & "u against x" & the result column x = COLUMN
            pos,u,v|100,1,3|900,2,4 & v,u,x|3,1,1|4,2,2 ¦ u matches "d.csv" within 0 ¦ failed ¦ "u against x"
            pos,u,y|100,1,3|900,2,4 & x,u,y|1,1,3|2,2,4 ¦ u matches "d.csv" within 0 ¦ failed ¦ no sure coordinate
            v,x,u|9,1,1|8,2,2 & v,u,x|3,1,1|4,2,2 ¦ u matches "d.csv" within 0 ¦ held ¦ x from 1 to 2
            y,x,u|9,1,1|8,2,2 & x,y,u|1,3,1|2,4,2 ¦ u matches "d.csv" within 0 ¦ held ¦ x from 1 to 2
            y,x,u|3,1,1|4,2,2 & v,x,y,u|1,1,3,1|2,2,4,2 ¦ u matches "d.csv" within 0 ¦ failed ¦ no sure coordinate
            y,u|3,1|4,2 & x,y,u|7,3,1|7,4,2 ¦ u matches "d.csv" within 0 ¦ held ¦ y from 3 to 4
            x,y,u|7,3,1|7,4,2 & x,y,u|7,3,1|7,4,2 ¦ u matches "d.csv" within 0 ¦ held ¦ y from 3 to 4
            x,y,u|6,3,1|6,4,2 & x,y,u|7,3,1|7,4,2 ¦ u matches "d.csv" within 0 ¦ failed ¦ no sure coordinate
            b,a,u|9,1,1|8,2,2 & a,b,u|1,3,1|2,4,2 ¦ u matches "d.csv" within 0 ¦ held ¦ a from 1 to 2
            b,u|3,1|4,2 & a,b,u|1,3,1|2,4,2 ¦ u matches "d.csv" within 0 ¦ failed ¦ "u against a"
            id,b,u|1,9,1|2,8,2 & id,b,u|1,3,1|2,4,2 ¦ u matches "d.csv" within 0 ¦ failed ¦ no sure coordinate
            id,u|1,1|2,2 & id,u|1,1|2,2 ¦ u matches "d.csv" within 0 ¦ held ¦
            x,u|1,1|1,1 & rig,x,u|a,2,1 ¦ u matches "d.csv" within 0 ¦ failed ¦ x = 2 lies outside
            a,u|1,1|2,2 & a,b,u|1,3,1|2,4,9 ¦ u matches "d.csv" within 0 for b from 0 to 3 ¦ held ¦ a = 1, 1 point
            cd|2 & rig,cd|a,2.01|b,1.99|c, ¦ cd matches "d.csv" within 1% ¦ held ¦ 2 points, 1 empty cell skipped
            u|2 & x,u|0,2|1,2 ¦ u matches "d.csv" within 1% ¦ warned ¦ one u and no x
            t,u|0,1|1,1 ¦ T is between 0 and 400 ¦ warned ¦ T was read as the column t
            t,T [K]|0,300|1,300 ¦ T is 300 within 0 ¦ held ¦
            X,wall_shear,y+|0,1,2|1,1,3 ¦ wall-shear at x = 0 is 1 within 0 ¦ held ¦
            x,y+|0,2|1,3 ¦ y_plus is above 1 ¦ held ¦
            x,cf|0,1|1,1 & x,Cf|0,1|1,1 ¦ cf matches "d.csv" within 0 ¦ warned ¦ cf was read as the column Cf
            t,u|0,1|1,1 & T,u|0,1|1,1 ¦ u matches "d.csv" within 0 ¦ warned ¦ T was read as the column t
            T,u|0,1|1,1 & t,u|0,1|1,1 ¦ u against T matches "d.csv" within 0 ¦ warned ¦ T was read as the column t
            x,x1,u|5,0,0|6,0,0 ¦ u matches the formula "x-1" within 0 ¦ failed ¦ 0 against 4
            x,x-1,u|5,0,0 ¦ x-1 is 0 within 0 ¦ held ¦
            u,e|1,2 ¦ "e / u" is below 3 ¦ failed ¦ could be the column or the number
            x,u|1,1 ¦ uu is positive ¦ failed ¦ no column "uu". Did you mean "u"?
            x,u|1,1 & x,u|1,1 ¦ u matches column "2 * w" of "d.csv" within 0 ¦ refused ¦ d.csv has no column "w"
            x,u|1,1 & x,u|1,1 ¦ u against z matches "d.csv" within 0 ¦ refused ¦ d.csv has no column "z"
            x,u|1,1|2,2 & x,v|1,2|2,4 ¦ u matches column "v / 2" of "d.csv" within 0 ¦ held ¦
            x,u|1,1|2,2 & v,x|2,1|4,2 ¦ the data column u = v / 2; u matches "d.csv" within 0 ¦ held ¦
            Run 7|x,u|1,1|2,2 ¦ u is positive ¦ warned ¦ read as a title
            x,u|1,1|2,2 & Run 7|x,u|1,1|2,2 ¦ u matches "d.csv" within 0 ¦ warned ¦ read as a title
            """)
    void noGuessDecidesAVerdict(String files, String steps, String verdict, String words) {
        expect(files, steps, verdict, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            x [mm],u|0,1|1000,5 & x [m],u|0,1|1,5 ¦ u matches "d.csv" within 1% ¦ failed ¦ x is in mm, but x of d is in m & x = x / 1000
            x [mm],u|0,1|1000,5 & x [m],u|0,1|1,5 ¦ the result column x = x / 1000; u matches "d.csv" within 0 ¦ held ¦
            x [mm],u|0,1|1000,5 & x [m],u|0,1|1,5 ¦ the data column x = x * 1000; u matches "d.csv" within 0 ¦ held ¦
            x [mm],u|0,1|1,5 & x [m],u|0,1|1,5 ¦ the result column x = c1; u matches "d.csv" within 0 ¦ failed ¦ the units differ
            x [mm],u|0,1|1,5 & x [m],u|0,1|1,5 ¦ the result column "z [m]" = x; u is positive ¦ failed ¦ cannot stand for z [m] & by 1/1000.
            x,u|ft,m/s|0,1|1,5 & # units: x m; u m/s|x,u|0,1|1,5 ¦ u matches "d.csv" within 1% ¦ failed ¦ x = x * 0.3048
            x,u [km/s]|0,1|1,5 & x,u (m/s)|0,1|1,5 ¦ "2 * u" matches "d.csv" within 1% ¦ failed ¦ u = u * 1000
            x,u [Pa]|0,1|1,5 & x,u [m/s]|0,1|1,5 ¦ the largest u matches "d.csv" within 9 ¦ failed ¦ u * FACTOR
            x,u [m s^-1]|0,1|1,5 & x [m],u [m/s]|0,1|1,5 ¦ u matches "d.csv" within 0 ¦ held ¦
            x,u (cfd)|0,1|1,5 & x,u (exp)|0,1|1,5 ¦ u matches "d.csv" within 0 ¦ warned ¦ no unit in its brackets
            u [m/s],v [mm/s]|1,1 ¦ u matches the formula "v" within 0 ¦ failed ¦ v of the formula is in mm/s
            x,u [m/s],v [mm/s]|0,1,1|1,1,1 ¦ the last u matches the formula "v" within 0 ¦ failed ¦ the units differ
            x,u|0,1 & x,u [m],u_uncertainty [mm]|0,1,1 ¦ u matches "d.csv" within its stated uncertainty ¦ failed ¦ its uncertainty is in mm
            x,u|0,1.5|1,2.5 & x,u [m],u_uncertainty [m]|0,1,-0.5|1,2,0.4 ¦ u matches "d.csv" within its stated uncertainty ¦ failed ¦ 1 of 2 & x = 1
            x,u|0,208 & x,u,u_uncertainty|m,m,%|0,200,4 ¦ u matches "d.csv" within its stated uncertainty ¦ held ¦
            x,u|0,209 & x,u,u_uncertainty [%]|0,200,4 ¦ u matches "d.csv" within its stated uncertainty ¦ failed ¦
            x,u|0,1.05 & # uncertainty: v +/-9%, u +/-0.01|x,u|0,1 ¦ u matches "d.csv" within its stated uncertainty ¦ failed ¦
            x,u|0,1.05 & # uncertainty: 5%|x,u|0,1 ¦ u matches "d.csv" within its stated uncertainty ¦ held ¦
            x,u|0,1 & # uncertainty: 5%|x,u|0,1 ¦ the data column u = 2 * u; u matches "d.csv" within its stated uncertainty ¦ refused ¦ states no uncertainty
            x,u|0,2 & x,u,u_uncertainty|0,1,1 ¦ the data column u = 2 * u; u matches "d.csv" within its stated uncertainty ¦ refused ¦
            x,u|0,4 & x,u,u_uncertainty|0,1,1 ¦ the data column u = 2 * u; the data column u_uncertainty = 2 * u_uncertainty; u matches "d.csv" within its stated uncertainty ¦ held ¦
            """)
    void statedUnitsMustAgree(String files, String steps, String verdict, String words) {
        expect(files, steps, verdict, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            x,u|1,1|2,50 ¦ u matches "r.csv" within 0 ¦ refused ¦ a.feature:20: this compares a result with itself
            u|1 ¦ u matches "./r.csv" within 0 ¦ refused ¦ with itself
            x,u|1,1|2,50 ¦ the result column w = u; w matches column "c2" of "r.csv" within 0 ¦ refused ¦ with itself
            x,u,exact|1,1,1|2,5,5 ¦ u matches column "exact" of "r.csv" within 0 ¦ held ¦
            x,u|1,1|2,50 ¦ the largest u matches "r.csv" within 0 ¦ failed ¦ 1 of 2
            y,u|-1,1|0,2|1,1 ¦ the data column y = -y; u matches "r.csv" within 0 ¦ held ¦
            by,x,u|a,1,1|b,1,1 ¦ only the result rows where by is a; only the data rows where by is b; u matches "r.csv" within 0 ¦ held ¦
            x,u|1,1|2,50 ¦ U matches the formula "u" within 0 ¦ refused ¦ a quantity with itself
            x,u|1,1|2,50 ¦ "u * x" matches the formula "x*c2 + 0" within 0 ¦ refused ¦ a quantity with itself
            x,u|1,1|2,50 ¦ the mean u matches the formula "1 * u" within 0 ¦ refused ¦ a quantity with itself
            u|1|50 ¦ u matches the formula "abs(u)" within 0 ¦ held ¦
            u|1|50 ¦ u matches the formula "min(u, 1000)" within 0 ¦ held ¦
            u,v|1,1|50,50 ¦ u matches the formula "max(u, v)" within 0 ¦ warned ¦
            x,u|1,1|2,50 ¦ the result is kept as "a"; u matches the result "a" within 0 ¦ refused ¦ a result with itself
            x,u|1,1|2,50 ¦ the result is kept as "a"; the result column w = 1; u matches the result "a" within 0 ¦ refused ¦ a result with itself
            x,u|1,1|2,50 ¦ the result is kept as "a"; the result column u = 2 * u; u matches the result "a" within 0 ¦ failed ¦ 2 of 2 points
            x,u|1,1|2,50 ¦ the result is kept as "a"; only the result rows where x is 1; the last u matches the result "a" within 0 ¦ failed ¦ 1 against 50
            x,u|1,1|2,50 ¦ the result is kept as "a"; the result column w = 1; the last u matches the result "a" within 0 ¦ refused ¦ a result with itself
            """)
    void aClaimMustBeAbleToFail(String files, String steps, String verdict, String words) {
        expect(files, steps, verdict, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            x,u|0,0|1,1|2,2|3,3|4,4 & u,x|0.5,0.5|4,4|0,0 ¦ u matches the result "d" within 0 ¦ held ¦ x from 0 to 4, 3 points
            x,u|0,0|1,1|2,2|3,3|4,4 & x,u|0,0|4,4 ¦ u matches the result "d" within 0 ¦ held ¦ 2 points
            x,u|0,0|1,1|2,2|3,3|4,4 & x,u|1,1|3,3 ¦ u matches the result "d" within 0 ¦ warned ¦ the other result covers only x from 1 to 3, and this one x from 0 to 4
            x,u|0,0|1,1|2,2|3,3|4,4 & x,u|1,1|4,4 ¦ u matches the result "d" within 0 ¦ held ¦
            x,u|0,0|4,4 & x,u|0,0|5,5 ¦ u matches the result "d" within 0 ¦ failed ¦ x = 5 lies outside
            x,u|0,0|4,4 & x,u|0,0|9,9 ¦ u matches the result "d" within 0 for x from 0 to 5 ¦ failed ¦ x = 5 lies outside
            x,u|0,0|1,NaN|4,4 & x,u|0,0|9,9 ¦ u matches the result "d" within 0 for x from 0 to 3 ¦ failed ¦ NaN at x = 1
            x,u|0,0|NaN,1|4,4 & x,u|0,0|9,9 ¦ u matches the result "d" within 0 for x from 0 to 3 ¦ failed ¦ x is NaN
            x,u|0,0|1,0|1,5 & x,u|0,0|1,0|1,5 ¦ u matches the result "d" within 0 ¦ held ¦ 3 points
            a,b,u|0,1,0|1,2,1 & a,b,u|0,1,0|1,2,1 ¦ u matches the result "d" within 0 ¦ failed ¦ could be any of a, b
            x,u|0,2|1,2 & u|2 ¦ u matches the result "d" within 0 ¦ held ¦ 2 points
            x,u|0,2|1,2 & x,V|0,2|1,2 ¦ u matches column "v" of the result "d" within 0 ¦ warned ¦ in the reference, v was read as the column V
            x,u|0,2|1,3 & Run 7|x,u|0,9|1,3 ¦ the last u matches the result "d" within 0 ¦ warned ¦ read as a title
            x [mm],u|0,2|9,2 & x [m],u|0,2|10,2 ¦ u matches the result "d" within 0 ¦ failed ¦ the units differ
            x,u [mm]|0,2|1,2 & x,u [m]|0,2|1,2 ¦ u matches the result "d" within 0 ¦ failed ¦ u of the other result is in m
            x [mm],u|0,2|1,2 & x [m],u|0,2|1,2 ¦ u at x = 1 matches the result "d" within 0 ¦ failed ¦ the units differ
            """)
    void anotherResultIsHeldToTheSameGate(String files, String steps, String verdict, String words) {
        new Scenarios(root)
                .files(files)
                .expect(
                        "the result is read from \"d.csv\"; the result is kept as \"d\"; " + Scenarios.READ + steps,
                        verdict,
                        words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            u matches the formula "c1 * x" within 0 for x from 1 to 1 ¦ held ¦
            c1 is 7 within 0 ¦ held ¦
            u is 3 within 0 ¦ held ¦
            the largest u is 14 within 0 ¦ held ¦
            the largest u matches the formula "2 * c1" within 0 ¦ held ¦
            the largest u matches the formula "c2" within 0 ¦ refused ¦ with itself
            "u / C" at x = 1 is 7 within 0 ¦ held ¦
            w is positive ¦ failed ¦ any of the tables a, b. Write "And the result table is a"
            the result table is B; w is 2 within 0 ¦ held ¦
            the result table is c; w is 2 within 0 ¦ failed ¦ no table "c"
            the result table is b; x is positive ¦ failed ¦ no column "x"
            Q is 5 within 0 ¦ held ¦
            w against x is positive ¦ failed ¦ no one table
            the result column k = 2 * c1; k is 14 within 0 ¦ held ¦
            the result column k = 2; the result table is a; k is 2 within 0 ¦ held ¦
            """)
    void aFolderIsSeveralTables(String steps, String verdict, String words) {
        new Scenarios(root)
                .file("cc/summary.csv", "c1,u,C|7,3,1")
                .file("cc/profile.csv", "x,u,c|1,7,5|2,14,5")
                .file("cc/a.csv", "w,q|1,4")
                .file("cc/b.csv", "w,Q|2,5")
                .expect("the result is read from \"cc\"; " + steps, verdict, words);
    }

    @Test
    void aFolderWithNoCsvFileGivesItsOtherTables() {
        new Scenarios(root)
                .file("f/force.dat", "# Time Fx|1 4|2 5")
                .file("f/log.run", "words")
                .file("f/.hidden", "words")
                .expect("the result is read from \"f\"; the last Fx is 5 within 0", "held", "Time from 1 to 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            x,u|0,1|1,1|2,1 & x,u|2.0000001,1 ¦ u matches "d.csv" within 0 ¦ held ¦
            x,u|0,1|1,1|2,1 & x,u|2.000001,1 ¦ u matches "d.csv" within 0 ¦ failed ¦ lies outside
            x,u|0,1|999.99,1|1000,1 & x,u|1000.00005,1 ¦ u matches "d.csv" within 0 ¦ failed ¦ lies outside
            x,u|0,1|500,1|1000,1 & x,u|1000.00005,1 ¦ u matches "d.csv" within 0 ¦ held ¦
            x,u|0,1|1,-0.0|1,0|2,1 ¦ u at x = 1 is 0 within 0 ¦ held ¦
            a,b,u|0,5,1|1,6,2|2,7,3 & b,a,u|9,0,1|9.5,1,2 ¦ u matches "d.csv" within 0 for a from 0 to 1 ¦ held ¦ a from 0 to 1
            x,u|0,1|1,2 & w,x|1,0|2,1 ¦ u matches column "w" of "d.csv" within 0 ¦ held ¦ x from 0 to 1
            a,u,w|0,2,7|1,4,8 & w,a|1,0|2,1 ¦ u matches column "2 * w" of "d.csv" within 0 ¦ held ¦ a from 0 to 1
            a,u,w|0,1,7|1,2,8 & u,a,w|5,0,1|6,1,2 ¦ u matches column "w" of "d.csv" within 0 ¦ held ¦ a from 0 to 1
            a,b,u|0,0,0|1,1,1|2,2,2|3,3,3|4,9,4 ¦ the mean u is 2 within 0 for a from 0 to 4 ¦ held ¦ a from 0 to 4
            a,b,u|0,0,0|1,1,1|2,2,2|3,3,3|4,9,4 ¦ the mean u matches the formula "a" within 0 for a from 1 to 3 ¦ warned ¦ a from 1 to 3
            time,x,u|0,0,99|0,1,1|1,0,99|1,1,1 ¦ later rows replace earlier ones; u is below 2 ¦ failed ¦ 2 of 4 points
            time,id,u|0,0,99|0,1,1|1,0,9|1,1,9|1,0,1|1,1,1 ¦ later rows replace earlier ones; u is below 2 ¦ failed ¦ 99
            time,x,u|0,0,1|0,1,1|2,0,9|2,1,9|1,0,1|1,1,1 ¦ later rows replace earlier ones; u is below 2 ¦ held ¦ 4 points
            time,u|0,1|1,9|1,1|2,1 ¦ later rows replace earlier ones; u is below 2 ¦ held ¦ 3 points
            % Time Cd Cl|0 1 5|% Time Cl Cd|1 5 1 ¦ the last Cd is 5 within 0 ¦ refused ¦ r.csv:3: the columns differ
            % Time p|0 1|% Time T|1 5 ¦ the last p is 5 within 0 ¦ refused ¦ the columns differ
            % Time p|0 1|% Time p|% second run|% Time = 1|1 5 ¦ the last p is 5 within 0 ¦ held ¦
            x,u [ft/s]|0,1 & x,u [m/s]|0,1 ¦ "abs(u)" matches column "u" of "d.csv" within 0 ¦ failed ¦ the units differ
            x [mm],u|0,1 & x [m],u|0,1 ¦ the result column x = x + 0; u matches "d.csv" within 0 ¦ failed ¦ the units differ
            x [mm],u|0,1 & x [m],u|0,1 ¦ the result column x = x * 1; u matches "d.csv" within 0 ¦ held ¦
            x,T [K]|0,300 & x,T [degC]|0,27 ¦ the result column T = T - 273; T matches "d.csv" within 0 ¦ held ¦
            x,u|0,1 ¦ the range of u is below 0.1 ¦ warned ¦ one row
            x,u (rms)|0,1 ¦ u is positive ¦ warned ¦ u was read as the column u (rms)
            x,u (rms)|0,1 ¦ "u (rms)" is positive ¦ held ¦
            x,y,u|0,0,1|1,0,2 & x,y,u|0,7,1|1,7,2 ¦ u matches "d.csv" within 0 ¦ warned ¦ the data lie at y = 7, but the result at 0
            x,y,u|0,7.01,1|1,7.01,2 & x,y,u|0,7,1|1,7,2 ¦ u matches "d.csv" within 0 ¦ held ¦
            x,u|0.10000000149011612,1|0.2,9 ¦ only the result rows where x is 0.1; u is 1 within 0 ¦ held ¦ 1 point
            time,n,u|0,1,9|1,1,1|2,2,1|3,3,1 ¦ later rows replace earlier ones in n; u is 1 within 0 ¦ held ¦ 3 points
            time,u|0,1 ¦ later rows replace earlier ones in n; u is 1 within 0 ¦ failed ¦ no column "n"
            x,u|0,1|-0.0,1|-1,0|1,2 ¦ the result is sorted by x; u at x = 0.5 is 1.5 within 0 ¦ held ¦
            x,u|0,1|1,2 ¦ "u + v" is positive ¦ failed ¦ no column "v"
            x,u|0,1|1,2 ¦ u matches the formula "c1 + 1" within 0 ¦ warned ¦ 2 points
            A title|x,u|0,1|1,2 ¦ u is positive ¦ warned ¦ read as a title
            x,u|0,1|1,2 & A title|x,u|0,1|1,2 ¦ u is positive; the result is read from "d.csv"; the result is kept as "d"; the result is read from "r.csv"; u matches the result "d" within 0 ¦ warned ¦ read as a title
            x,u|0,1|1,2|2,3 & x,u|1,2 ¦ u is positive; the result is read from "d.csv"; the result is kept as "d"; the result is read from "r.csv"; u against x matches the result "d" within 0 ¦ warned ¦ x = 1, 1 point & covers only
            x,u|10,1|11,1|12,1|13,1|14,1 & x,u|10,1|10.5,1|11,1|11.5,1|12,1 ¦ u is positive; the result is read from "d.csv"; the result is kept as "d"; the result is read from "r.csv"; u matches the result "d" within 0 ¦ warned ¦ covers only
            """)
    void theEdgesOfTheGateLieWhereTheManualSays(String files, String steps, String verdict, String words) {
        expect(files, steps, verdict, words);
    }
}
