package org.hullbound.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hullbound.api.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads what the programs themselves wrote for a model with awkward names and bounds. The samples' README has it. */
class WritersTest {
    private static final String COMMON = "neg -inf..3, negneg -inf..-2, lo 2..inf, fr -inf..inf, fx 4..4,"
            + " ineg int -inf..5, ifree int -inf..inf";
    private static final String KEYWORDS = "gen int 0..10, bin int 0..1, end int 0..inf, iopen int 0..inf";

    private static Model read(String file) {
        return Models.read(Fixtures.sample("writers/" + file));
    }

    private static List<String> parts(String file) {
        return List.of(Fixtures.listing(read(file)).split(" \\| ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pulp.lp     | true  | unit_a 0..5, 2nd 0..1, unused 1..4, uint int 0..7, ubin int 0..1
            pulp.mps    | true  | unit_a 0..5, 2nd 0..1, unused 1..4, uint int 0..7, ubin int 0..1
            pyomo.lp    | true  | unit_a 0..5, 2nd 0..1, _x(1_a_b)_ -3..-1
            pyomo.mps   | true  | unit_a 0..5, 2nd 0..1, _x(1_a_b)_ -3..-1
            scip.lp     | true  | max 1 neg + 1 negneg + 7, unit-a 0..5, 2nd 0..1, uint int 0..7
            scip.mps    | true  | max 1 neg + 1 negneg + 7, unit-a 0..5, 2nd 0..1, uint int 0..7
            ortools.lp  | true  | z 0..3, Constant 1..1
            ortools.mps | true  | z 0..3, unused 1..4, uint int 0..7, ubin int 0..1, udef 0..inf
            cbc.lp      | false | gen 0..3, iopen int 0..inf
            cbc.mps     | false | min 1 neg + 1 negneg + 7, gen 0..3, iopen int 0..inf
            glpk.lp     | false | max 1 neg + 1 negneg + -7, gen 0..3
            glpk.mps    | false | min 1 neg + 1 negneg + -7, gen 0..3
            """)
    void keepsEachBoundAndType(String file, boolean hasKeywords, String own) {
        String expected = COMMON + ", " + own + (hasKeywords ? ", " + KEYWORDS : "");

        assertThat(parts(file)).contains(expected.split(", ", -1));
        assertThat(read(file).warnings()).allMatch(warning -> warning.matches(".*('2nd'|GLPK).*"));
    }

    @Test
    void readsBothFilesOfHighsAlike() {
        List<String> expected =
                List.of("max 1 c0 + 1 c1 + 7", "c0 -inf..3", "c3 0..3", "c8 int 0..inf", "c15 int 0..1");

        assertThat(parts("highs.lp")).containsAll(expected);
        assertThat(parts("highs.mps")).containsAll(expected);
    }

    @Test
    void warnsThatGlpkLeavesOutTheSense() {
        assertThat(read("glpk.mps").warnings()).singleElement().asString().contains("line 10", "OBJSENSE MAX");
    }
}
