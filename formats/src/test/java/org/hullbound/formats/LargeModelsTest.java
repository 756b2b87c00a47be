package org.hullbound.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeModelsTest {
    @TempDir
    Path folder;

    @Test
    void refusesAModelBeforeItFillsTheHeap() throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx48m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        InSmallHeap.class.getName(),
                        write("rows.lp", "min\nst\n", " x <= #\n", 200_000, "end"),
                        write("rows.mps", "ROWS\n", " L r#\n", 200_000, "ENDATA"),
                        write("columns.lp", "min\n", " + x#", 200_000, "\nend"),
                        write("fits.lp", "min\nst\n", " x <= #\n", 50_000, "end"))
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
                .containsExactly("foreseen", "foreseen", "foreseen", "50000 rows");
    }

    private String write(String name, String head, String entry, int count, String tail) {
        String text = IntStream.range(0, count)
                .mapToObj(i -> entry.replace("#", Integer.toString(i)))
                .collect(Collectors.joining("", head, tail));
        return Fixtures.write(folder, name, text).toString();
    }

    /** Runs in a JVM of its own. */
    static final class InSmallHeap {
        private InSmallHeap() {}

        public static void main(String[] files) {
            for (String file : files) {
                try {
                    System.out.println(Models.read(Path.of(file)).constraints().size() + " rows");
                } catch (InvalidInputException e) {
                    boolean foreseen = String.valueOf(e.getCause()).contains("bytes are needed");
                    System.out.println(foreseen && e.remedy().contains("-Xmx") ? "foreseen" : e.getCause());
                }
            }
        }
    }
}
