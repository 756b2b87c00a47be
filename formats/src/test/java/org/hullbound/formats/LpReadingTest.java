package org.hullbound.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a tilde stands for a line end. */
class LpReadingTest {
    @TempDir
    Path folder;

    private Model read(String text) {
        return Models.read(Fixtures.write(folder, "m.lp", text.replace('~', '\n')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '$', quoteCharacter = '`', textBlock = """
            c: 2x + 3 y =< 4                 $ c: -inf <= 2 x + 3 y <= 4
            c : x+x-2e1y>-1                  $ c: -1 <= 2 x + -20 y <= inf
            c: 2 * x - - y == .5             $ c: 0.5 <= 2 x + 1 y <= 0.5
            x + 3 <= 5                       $ R1: -inf <= 1 x <= 2
            c: -1 <= x - y <= 2              $ c: -1 <= 1 x + -1 y <= 2
            c: 9 >= 2 x + 1 >= 3             $ c: 2 <= 2 x <= 8
            c: 3 <= x + y                    $ c: 3 <= 1 x + 1 y <= inf
            c: 0 <= 5~x <= 1                 $ c: -inf <=  <= 5 | R2: -inf <= 1 x <= 1
            c: >= 1                          $ c: 1 <=  <= inf
            c: x <= 1e30                     $ c: -inf <= 1 x <= inf
            c: x >= 1 d: x <= 2              $ d: -inf <= 1 x <= 2
            1st-row[a:b]: x[-1] + y(a+b) = 1 $ 1st-row[a:b]: 1 <= 1 x[-1] + 1 y(a+b) <= 1
            c: 3 e1 + inflow + 2 free = 1    $ 3 e1 + 1 inflow + 2 free
            c: 流量 − 2 поток ≤ 3             $ c: -inf <= 1 流量 + -2 поток <= 3
            gen + bin >= 1~end - max >= 0    $ 1 gen + 1 bin <= inf | R2: 0 <= 1 end + -1 max
            c: gen >= 0~d: x + 2~ gen <= 1   $ d: -inf <= 1 x + 2 gen <= 1
            bound: x <= 1~st: x >= 0         $ bound: -inf <= 1 x <= 1 | st: 0
            Lazy Constraints 2~ c: x <= 1    $ c: -inf <= 1 x <= 1
            BOUNDS~5 >= x >= -INF~z FREE     $ x -inf..5 | z -inf..inf
            bounds~x <= -1                   $ x 0..-1
            bounds~-1e+20 <= x <= 1e100      $ x -inf..inf
            bounds~x <= 4 z >= 2             $ x 0..4 | z 2..inf
            bin~x~bounds~x free              $ x int 0..1
            bounds~x = 1~binaries x z        $ x int 1..1 | z int 0..1
            bounds~gen <= 5~generals~ gen    $ gen int 0..5
            Binary~binary_1~unused            $ binary_1 int 0..1 | unused int 0..1
            semi-continuous~sos~gen~x        $ x int 0..inf
            """)
    void readsEachForm(String body, String expected) {
        String text = "Minimize~ x~Subject To~" + body + "~End";
        assertThat(Fixtures.listing(read(text))).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '$', quoteCharacter = '`', textBlock = """
            MAXIMISE~-4.5 + x + 1~s.t.~end   $ max 1 x + -3.5
            max: 2 x~such that~end           $ max 2 x + 0
            min~obj:~subject to:~x >= 1~end  $ min 0 | R1: 1 <=
            min~ st: x + 3~bounds~x<=1~end   $ min 1 x + 3 | x 0..1
            min~x + 3~gen~x~end \\ done      $ min 1 x + 3 | x int
            """)
    void readsEachObjective(String text, String expected) {
        assertThat(Fixtures.listing(read(text))).startsWith(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '$', quoteCharacter = '`', textBlock = """
            c: [ x ^ 2 ] <= 1                $ 4 $ Quadratic
            c: x * y <= 1                    $ 4 $ Quadratic
            c: x^2 <= 1                      $ 4 $ Quadratic
            c: b = 1 -> x <= 1               $ 4 $ Indicator
            SOS~ s1: S1:: x:1 y:2            $ 5 $ SOS
            s1: S2 :: x:1 y:2                $ 4 $ SOS
            Semi-Continuous~ x               $ 5 $ Semi-continuous
            General Constraints~ g: x = ABS ( y ) $ 5 $ General constraints
            PWLObj~ x: (1, 1) (2, 2)         $ 5 $ Piecewise
            c: x <= 5 + y~- z >= 3           $ 4 $ all variables on the left
            c: x >= y                        $ 4 $ Expected a number
            c: x y <= 1                      $ 4 $ found 'y'
            c: 3,5 x <= 1                    $ 4 $ decimal point
            c: x <= 1 000                    $ 4 $ end of the row
            c: x <= 1_000                    $ 4 $ not a number
            c: 1/2 x <= 1                    $ 4 $ not a number
            c: 2 (x + y) <= 1                $ 4 $ Multiply
            c: x + nan <= 1                  $ 4 $ 'nan'
            c: 1e999 x <= 1                  $ 4 $ too large
            c: x >= inf                      $ 4 $ bounds
            c: 1 <= x >= 0                   $ 4 $ range
            c: x <> 1                        $ 4 $ no comparison
            c: x <= 1;                       $ 4 $ lp_solve
            c: x +~Bounds                    $ 5 $ Expected a variable
            Bounds:~ -1 <= x <= 1            $ 4 $ may be a heading
            c: x + y >= 1~Bounds~ x-y <= 1   $ 6 $ Write a bound
            Bounds~ x + y <= 1               $ 5 $ Write a bound
            Generals~ x~Binarys~ y           $ 6 $ Did you mean 'Binary'
            Generals~ x, y                   $ 5 $ no commas
            End~ x >= 1                      $ 5 $ after End
            """)
    void refusesByNameAndLine(String body, int line, String message) {
        assertThatThrownBy(() -> read("Minimize~ x~Subject To~" + body + "~End"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("m.lp, line " + line + ", column", message);
    }

    /** The last column is empty where the file leaves no doubt. */
    @ParameterizedTest
    @CsvSource(delimiter = '$', quoteCharacter = '`', textBlock = """
            c: 2 gen >= 1~Generals~gen             $ gen int 0..inf          $
            c: end >= 1~Generals~end~x             $ x int 0..inf | end int  $
            c: bin >= 1~Generals~bin~x             $ x int 0..inf | bin int  $ line 6, column 1: 'bin' may be a heading
            bounds~gen <= 5~bin~ x~gen~ z          $ gen 0..5 | z int 0..inf $ is read as a heading
            c: gen >= 1~Generals~ x~gen~ z         $ gen 0..inf | z int      $ is read as a heading
            bounds~x <= 3~x free                   $ x -inf..inf             $ line 6, column 1: This line lifts the upper bound of 3
            bounds~x >= 2~x >= 1                   $ x 1..inf                $ lifts the lower bound of 2
            bounds~x free~x <= 3~x <= 2            $ x -inf..2               $
            bounds~x <= -1                         $ x 0..-1                 $ default lower bound
            c: x + unit-a >= 1                     $ 1 unit + -1 a           $ line 4, column 8: 'unit-a' is read as a difference
            c: x + tank-2 >= 1                     $ 3 <= 1 x + 1 tank       $ 'tank-2' is read as a difference
            c: x-y >= 1~d: y <= 1                  $ 1 x + -1 y              $
            c: x+y-s = 1                           $ 1 y + -1 s              $
            c: 2x-s = 1                            $ 2 x + -1 s              $
            c: x + 1e-3 y[a-b] >= 1                $ 0.001 y[a-b]            $
            c: x + a-b >= 1~Bounds~ 1 <= a-b <= 2  $ a-b 1..2                $ 'a-b' is read as one name
            c: x + a-b >= 1~Generals~ a-b~Semi-continuous $ a-b int          $ 'a-b' is read as one name
            """)
    void warnsOfWhatReadsTwoWays(String body, String expected, @Nullable String warning) {
        assertReads("Minimize~ x~Subject To~" + body + "~End", expected, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '$', quoteCharacter = '`', textBlock = """
            \\ LP format - for model browsing~Minimize~ north-east + 2 Na+ - y $ 1 north-east + 2 Na+ + -1 y $
            \\ LP format - for model browsing~Minimize~ x + y + x-y            $ 1 x-y                 $ read as one name
            \\ Generated by MPModelProtoExporter~min~ x~Bounds~ x <= -3~ y     $ x -inf..-3 | y -inf..inf $
            \\Problem name: p~~Minimize~ obj: x~Bounds~ x <= 3~ x Free         $ x -inf..inf           $ lifts the upper
            \\Problem name: p~~Minimize~o: x + gen + bin~Integers~gen x ~bin   $ gen int 0..inf | bin int $
            \\* p *\\~Minimize~o: x~Binaries~gen~x                              $ x int 0..1 | gen int 0..1 $ as a variable
            \\* p *\\~Minimize~o: x~Subject To~c: x + 7 <= 9                    $ 1 x <= 2              $ '7' is read as a number
            \\* Source Pyomo model name=p *\\~~min ~bound:~+1 x~s.t.            $ min 1 x + 0           $
            \\Problem name: ~ ~Minimize ~o: x ~Bounds ~x <= 3 ~ x Free          $ x -inf..3             $
            minimize~obj: 1 bin + 1 n~subject to~General~bin~n                $ bin int 0..inf | n int $
            """)
    void readsAsTheWriterMeans(String text, String expected, @Nullable String warning) {
        assertReads(text + "~End", expected, warning);
    }

    private void assertReads(String text, String expected, @Nullable String warning) {
        Model model = read(text);
        assertThat(Fixtures.listing(model)).contains(expected);
        if (warning == null) {
            assertThat(model.warnings()).isEmpty();
        } else {
            assertThat(model.warnings()).singleElement().asString().contains("m.lp, line", warning);
        }
    }

    @Test
    void keepsAWordWholeThatTheProblemFileNames() {
        Fixtures.write(folder, "abs.json", Fixtures.ABS);
        read("Minimize~ y + 2 unit-a~End");

        Model model = Problems.read(Fixtures.write(folder, "p.json", """
                {"formatVersion": 1, "model": "m.lp",
                 "surrogates": [{"name": "f", "network": "abs.json", "inputs": ["unit-a"], "outputs": ["y"]}]}
                """));

        assertThat(Fixtures.listing(model)).startsWith("min 1 y + 2 unit-a + 0");
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void countsTheWarningsBeyondTen() {
        String bounds =
                IntStream.range(0, 25).mapToObj(i -> "x" + i + " <= -1~").collect(Collectors.joining());

        assertThat(read("min~bounds~" + bounds + "end").warnings())
                .hasSize(11)
                .last()
                .asString()
                .contains("15 more");
    }

    @Test
    void refusesWhatOnlyGurobiWrites() {
        assertThatThrownBy(() -> read("Minimize multi-objectives~ a: Priority=1~ x~End"))
                .hasMessageContaining("Multiple objectives");
    }

    @Test
    void refusesEveryTruncation() {
        String whole = "Maximize~ obj: 2 x + y~Subject To~ c: x + y <= 14~Bounds~ x <= 3~Generals~ y~End";
        for (int length = 0; length < whole.length(); length++) {
            String cut = whole.substring(0, length);
            assertThatThrownBy(() -> read(cut), cut).isInstanceOf(InvalidInputException.class);
        }
    }
}
