package org.hullbound.cli.internal.train;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Shape;
import org.hullbound.cli.internal.Run;
import org.hullbound.formats.Networks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainCommandTest {
    @TempDir
    Path folder;

    private Path data;
    private Path network;
    private String rows;

    @BeforeEach
    void writeABowl() throws IOException {
        rows = IntStream.range(0, 144)
                .mapToObj(k -> {
                    double x = Math.floorDiv(k, 12) * 0.25 - 1.5;
                    double y = k % 12 * 0.25 - 1.5;
                    return x + "," + y + "," + (x * x + y * y) + "\n";
                })
                .collect(Collectors.joining());
        data = Files.writeString(folder.resolve("bowl.csv"), "x,y,z\n" + rows);
        network = folder.resolve("net.json");
    }

    @Test
    void savesTheNetworkAndPrintsItsErrors() {
        Run run = train("--shape", "convex", "--json");

        assertThat(run.code()).isZero();
        assertThat(run.out())
                .contains("\"target\":\"z\",\"inputs\":[\"x\",\"y\"]", "\"validationMse\":0.0", "\"rSquared\":0.9");
        assertThat(run.err()).contains("Training", "###");
        assertThat(Networks.read(network).shape()).isEqualTo(Shape.CONVEX);
        assertThat(Networks.read(network).domain()).containsOnly(new Interval(-1.5, 1.25));
    }

    @Test
    void anUntidyTableGivesTheSameFile() throws IOException {
        train("--shape", "convex");
        String clean = Files.readString(network);
        Files.delete(network);
        String untidy = "Bowl, by the lab\n\n;x; y ;\"z\"\n"
                + rows.replace(',', ';').replace('.', ',').replaceAll("(?m)^(?=.)", "7;");
        Files.writeString(data, untidy + "8;1;n/a;2\n", StandardCharsets.UTF_16);

        Run refused = train("--shape", "convex");
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("bowl.csv, row 148, column 'y': 'n/a' is not a number", "--skip-bad-rows");
        assertThat(network).doesNotExist();

        assertThat(train("--shape", "convex", "--skip-bad-rows").err()).contains("row index", "Skipped 1 row");
        assertThat(network).hasContent(clean);
    }

    @Test
    void choosesColumnsByName() throws IOException {
        Files.writeString(data, "\"who, when\",x,y,z\n" + rows.replaceAll("(?m)^(?=.)", "2026-01-05,"));

        assertThat(train("--shape", "general").err()).contains("'who, when' holds dates", "--ignore");
        assertThat(train("--shape", "general", "--ignore", "who, when").out()).contains("x, y");
        assertThat(train("--shape", "convex", "--inputs", "Y,x", "--context", "y")
                        .out())
                .contains("partially convex");
        assertThat(Networks.read(network).inputNames()).containsExactly("y", "x");
        assertThat(train("--inputs", "x,z").err()).contains("also named as an input");
    }

    @Test
    void aDivergedRunSavesNothing() throws IOException {
        Files.writeString(network, "old");
        Run run = train("--shape", "general", "--learning-rate", "1000");

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("diverged");
        assertThat(network).hasContent("old");
    }

    @Test
    void neverOverwritesTheData() {
        assertThat(train("--report", data).code()).isEqualTo(2);
        assertThat(data).content().startsWith("x,y,z");
    }

    @Test
    void pagesHaveTheirPlotsAndKeepNamesAsText() throws IOException {
        Files.writeString(data, "<script>,=1+1,z\n" + rows);
        Path page = folder.resolve("page.html");

        assertThat(train("--report", page).code()).isZero();
        assertThat(page)
                .content(UTF_8)
                .contains("Learning curve", "Predicted against actual", "Why this shape", "&lt;script&gt;", "=1+1")
                .doesNotContain("<script");
        assertThat(Networks.read(network).shape()).isEqualTo(Shape.CONVEX);

        Run run = Run.of(
                "diagnose",
                data,
                "--target",
                "<script>",
                "--hidden",
                "8",
                "--epochs",
                "20",
                "--json",
                "--report",
                page);
        assertThat(run.out()).contains("\"recommended\":", "\"priceOfConvexity\":", "\"bySeed\":");
        assertThat(page)
                .content(UTF_8)
                .contains("Learning curves", "Actual &lt;script&gt;")
                .doesNotContain("<script");
    }

    private Run train(Object... more) {
        Stream<Object> usual =
                Stream.of("train", data, "--target", "Z", "--hidden", "16,16", "--epochs", "300", "--output", network);
        return Run.of(Stream.concat(usual, Stream.of(more)).toArray());
    }
}
