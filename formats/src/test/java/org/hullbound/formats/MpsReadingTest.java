package org.hullbound.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a tilde stands for a line end. */
class MpsReadingTest {
    private static final String HEAD = "NAME m~ROWS~ N cost~ L l~ G g~ E e~COLUMNS~ x cost 2 l 1~ x g 1 e 1~";

    @TempDir
    Path folder;

    private Model read(String text) {
        return Models.read(Fixtures.write(folder, "m.mps", text.replace('~', '\n')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            RHS~ r cost 3 l 4                                # min 2 x + -3 | l: -inf <= 1 x <= 4 | g: 0 <= 1 x <= inf
            RHS~ l 4 g 1D1                                   # <= 4 | g: 10 <=
            rhs~RHS l 4 $ a comment                          # l: -inf <= 1 x <= 4
            RHS~ r l 4~RANGES~ r l -3 g -2                   # l: 1 <= 1 x <= 4 | g: 0 <= 1 x <= 2
            RHS $ sides~ $ a whole line~ l 4 $limit         # l: -inf <= 1 x <= 4
            BOUNDS~ UP b x 10 $ pump limit                   # x 0..10
            BOUNDS~ FR b x $free                             # x -inf..inf
            BOUNDS~ FR x $ free                              # x -inf..inf
            $y l 1 $ dear~BOUNDS~ UP b $y 2 $dear            # $y 0..2
            m 'MARKER' 'INTORG' $ whole~ n l 1               # n int 0..1
            OBJSENSE $ profit~ MAX $ not cost                # max 2 x
            RANGES~ r e 3                                    # e: 0 <= 1 x <= 3
            RANGES~ r e -3                                   # e: -3 <= 1 x <= 0
            BOUNDS~ MI b x~ UP b x -1                        # x -inf..-1
            BOUNDS~ UP x -1~ lo x -Inf                       # x -inf..-1
            BOUNDS~ FR x                                     # x -inf..inf
            BOUNDS~ BV b x 1                                 # x int 0..1
            BOUNDS~ BV x 1                                   # x int 0..1
            BOUNDS~ LI b x 2~ UP b x 1e30                    # x int 2..inf
            m 'MARKER' 'INTORG'~ n l 1                       # n int 0..1
            m 'MARKER' 'INTORG'~ n l 1~BOUNDS~ LO b n 0      # n int 0..inf
            OBJSENSE MAXIMIZE                                # max 2 x
            QUADOBJ                                          # min 2 x
            """)
    void readsEachForm(String body, String expected) {
        assertThat(Fixtures.listing(read(HEAD + body + "~ENDATA"))).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            BOUNDS~ UP b y 4           # y 0..4      # line 11, column 2: 'y' is not under COLUMNS
            BOUNDS~ BV y 1             # y int 0..1  # 'y' is not under COLUMNS
            BOUNDS~ UP b x 3~ FR b x   # x -inf..inf # line 12, column 2: This line lifts the upper bound of 3
            BOUNDS~ LO b x 3~ MI b x   # x -inf..inf # lifts the lower bound of 3
            """)
    void warnsOfWhatReadsTwoWays(String body, String expected, String warning) {
        Model model = read(HEAD + body + "~ENDATA");

        assertThat(Fixtures.listing(model)).contains(expected);
        assertThat(model.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void matchesPulpsEmptyMarkersWithItsColumnsThatAreInNoRow() {
        String empty = " M 'MARKER' 'INTORG'~ M 'MARKER' 'INTEND'~";
        String text = "*SENSE:Minimize~NAME m~ROWS~ N o~COLUMNS~" + empty + " b o 1~ d o 1~" + empty
                + "BOUNDS~ UP BND a 4~ UP BND c 5~ UP BND e 6~ UP BND f 7~ENDATA";

        Model model = read(text);

        assertThat(Fixtures.listing(model)).endsWith("a int 0..4 | c 0..5 | e 0..6 | f 0..7");
        assertThat(model.warnings())
                .hasSize(2)
                .allMatch(warning -> warning.matches(".*'[ef]' is read as continuous.*"));
    }

    @Test
    void takesTheSenseFromPulpsComment() {
        assertThat(read("*SENSE:Maximize~" + HEAD + "ENDATA").sense()).isEqualTo(Sense.MAXIMIZE);
    }

    @Test
    void neverPassesOverASense() {
        assertThatThrownBy(() -> read("OBJSENSE MAX profit~" + HEAD + "ENDATA")).hasMessageContaining("line 1");
    }

    @Test
    void takesTheNamedObjectiveOrElseTheFirst() {
        String rest = "ROWS~ N a~ N b~COLUMNS~ x a 1 b 2~ENDATA";
        assertThat(Fixtures.listing(read(rest))).isEqualTo("min 1 x + 0 | x 0..inf");
        assertThat(Fixtures.listing(read("OBJNAME~ b~" + rest))).isEqualTo("min 2 x + 0 | x 0..inf");
    }

    @Test
    void cutsByColumnWhereNamesHoldSpaces() {
        String text =
                "ROWS~ N  MY COST~ G  MY ROW~COLUMNS~    MY X      MY COST            2.0   MY ROW             1.5~";
        assertThat(Fixtures.listing(read(text + "RHS~              MY ROW             3.0~ENDATA")))
                .isEqualTo("min 2 MY X + 0 | MY ROW: 3 <= 1.5 MY X <= inf | MY X 0..inf");
        assertThat(Fixtures.listing(read(text + "BOUNDS~ UP B         MY X               4.0   $ a limit~ENDATA")))
                .endsWith("MY X 0..4");
        assertThatThrownBy(() -> read(text + "RHS~              NO ROW             3.0~ENDATA"))
                .hasMessageContainingAll("line 7", "'NO ROW' is not under ROWS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            QUADOBJ~ x x 1                # 10 # Quadratic
            QCMATRIX l~ x x 1             # 10 # Quadratic
            SOS~ S1 SOS s 1~ x 1          # 10 # SOS
            S1 s 'MARKER' 'SOSORG'        # 10 # SOS
            INDICATORS~ IF l x 1          # 10 # Indicator
            BOUNDS~ SC b x 5              # 11 # Semi-continuous
            BOUNDS~ UP b x -1             # 11 # negative upper bound
            BOUNDS~ UP b x 1~ UP b x 2    # 12 # second value
            BOUNDS~ XX b x 1              # 11 # no bound type
            RHS~ a l 1~ b g 1             # 12 # two sets
            RHS~ a l 1 l 2                # 11 # second value
            RHS~ a l 1,5                  # 11 # not a number
            RHS~ a l NaN                  # 11 # not a number
            x l 3                         # 10 # second value
            y l 1~ x cost 1               # 11 # appears again
            y nowhere 1                   # 10 # not under ROWS
            y l                           # 10 # 2 fields
            BONDS                         # 10 # Expected a section
            ENDATA~QSECTION               # 11 # follows ENDATA
            """)
    void refusesByNameAndLine(String body, int line, String message) {
        assertThatThrownBy(() -> read(HEAD + body + "~ENDATA"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("m.mps, line " + line + ", column", message);
    }

    @Test
    void refusesEveryTruncation() {
        String whole = HEAD + "RHS~ r l 14~BOUNDS~ UP b x 3~ENDATA";
        for (int length = 0; length < whole.length(); length++) {
            String cut = whole.substring(0, length);
            assertThatThrownBy(() -> read(cut), cut).isInstanceOf(InvalidInputException.class);
        }
    }
}
