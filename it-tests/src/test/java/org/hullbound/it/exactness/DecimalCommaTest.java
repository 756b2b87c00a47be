package org.hullbound.it.exactness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/**
 * The trap problems where C and Java both write a half as 0,5. Java's locale is Turkish, in which I is not the capital
 * of i either. The C locale is compiled here, so that none need be installed.
 */
class DecimalCommaTest extends TrickyProblemsTest {
    private static final int LC_NUMERIC = 1;
    private static final String NUMBERS = """
            LC_NUMERIC
            decimal_point "<U002C>"
            thousands_sep "<U002E>"
            grouping 3
            END LC_NUMERIC
            """;

    private static Runnable restore = () -> {};

    @BeforeAll
    static void enterTheLocale(@TempDir Path folder) throws InterruptedException {
        Optional<String> obstacle = compileLocale(folder);
        assumeTrue(obstacle.isEmpty() || Boolean.getBoolean("hullbound.ci"), obstacle::orElseThrow);
        assertThat(obstacle).isEmpty();

        Locale java = Locale.getDefault();
        String c = setNumericLocale(null);
        restore = () -> {
            Locale.setDefault(java);
            setNumericLocale(c);
        };
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        libc("setenv").invokeInt(new Object[] {"LOCPATH", folder.toString(), 1});
        setNumericLocale("comma");
        libc("unsetenv").invokeInt(new Object[] {"LOCPATH"});

        assertThat(libc("atof").invokeDouble(new Object[] {"0,5"})).isEqualTo(0.5);
        assertThat(String.format("%.1f", 0.5)).isEqualTo("0,5");
    }

    @AfterAll
    static void leaveTheLocale() {
        restore.run();
    }

    /** Why it cannot be done, if so. */
    private static Optional<String> compileLocale(Path folder) throws InterruptedException {
        if (!Platform.isLinux()) {
            return Optional.of("The locale is compiled with glibc's localedef, which only Linux has.");
        }
        String ascii = IntStream.range(0, 128)
                .mapToObj(code -> HexFormat.of().withUpperCase().toHexDigits((byte) code))
                .map(code -> "<U00" + code + "> \\x" + code + "\n")
                .collect(Collectors.joining("", "<code_set_name> ANSI_X3.4-1968\nCHARMAP\n", "END CHARMAP\n"));
        try {
            Process localedef = new ProcessBuilder(
                            "localedef",
                            "--force",
                            "--charmap=" + Files.writeString(folder.resolve("ascii"), ascii),
                            "--inputfile=" + Files.writeString(folder.resolve("numbers"), NUMBERS),
                            folder.resolve("comma").toString())
                    .redirectErrorStream(true)
                    .start();
            String messages = new String(localedef.getInputStream().readAllBytes(), UTF_8);
            // It warns of the categories that are left out, so its exit code tells nothing.
            localedef.waitFor();
            return Files.exists(folder.resolve("comma/LC_NUMERIC"))
                    ? Optional.empty()
                    : Optional.of("localedef failed: " + messages);
        } catch (IOException e) {
            return Optional.of("glibc's localedef is needed: " + e.getMessage());
        }
    }

    /** Returns the locale that is now set. Null only asks for it. */
    private static String setNumericLocale(String name) {
        return libc("setlocale").invokeString(new Object[] {LC_NUMERIC, name}, false);
    }

    private static Function libc(String name) {
        return NativeLibrary.getProcess().getFunction(name);
    }
}
