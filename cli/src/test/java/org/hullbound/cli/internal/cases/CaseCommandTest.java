package org.hullbound.cli.internal.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hullbound.cli.internal.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaseCommandTest {
    @TempDir
    Path folder;

    @Test
    void foodEndsAtTheRootWithABasket() {
        Run run = run("food");

        assertThat(run.out())
                .contains("OPTIMAL", "1 node in", "Grams a person", "palatability is 0.500")
                .containsPattern("salt +5.0 ");
        assertThat(run.err()).contains("synthetic");
    }

    @Test
    void oilTellsWhereEachWellGoes() {
        assertThat(run("oil", "--wells", 3).out()).contains("OPTIMAL").containsPattern("(?m)^3 +manifold [12] ");
    }

    @Test
    void wineGivesRecipesAndItsWrittenFilesHaveTheSameOptimum() {
        Run run = run("wine", "--write", folder.resolve("out"));

        assertThat(run.out()).contains("OPTIMAL", "% of #");
        // The threshold binds: the blend has just the quality that it needs.
        assertThat(run.out()).containsPattern("(?ms)^1 +(\\S+) .*needs a quality of \\1\\.");
        assertThat(objective(Run.of("solve", folder.resolve("out/wine_1_5.json"))))
                .isCloseTo(objective(run), within(2e-4));
    }

    @Test
    void wineCanBeBlendedUnderTheOrdinaryNetworkToo() {
        assertThat(run("wine", "--surrogate", "fnn").out()).contains("OPTIMAL");
    }

    @Test
    void exactMethodsAgree() {
        double expected = objective(run("wine"));

        assertThat(objective(run("wine", "--method", "icnn-mip"))).isCloseTo(expected, within(2e-4));
        assertThat(objective(run("wine", "--method", "fnn-mip"))).isCloseTo(expected, within(2e-4));
    }

    @Test
    void withDataItPrintsTheTrainingTableAndCaches() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("wine")).resolve("red_wine_quality.csv"),
                "alcohol,quality\n9,4\n10,5\n11,7\n");

        assertThat(run("wine", "--data", folder, "--no-solve").out())
                .contains("ICNN", "FNN", "MSE")
                .doesNotContain("cached");
        Run again = run("wine", "--data", folder, "--json");
        assertThat(again.out()).startsWith("{");
        assertThat(again.err()).contains("cached").doesNotContain("Training wine");
    }

    @Test
    void theParabolaShowsAGapForTheOrdinaryNetworkAlone() {
        Path page = folder.resolve("page.html");
        Run run = Run.of("case", "parabola", "--report", page);

        assertThat(run.out())
                .containsPattern("(?m)^ICNN +\\S+ +0$")
                .containsPattern("(?m)^FNN +\\S+ +(0\\.[1-9]|[1-9])");
        assertThat(page).content(UTF_8).contains("FNN relaxed", "Relaxation gap", "8 pieces");
    }

    @Test
    void theResultNeverOverwritesTheWrittenProblem() {
        Run run = run("wine", "--write", folder, "--output", folder.resolve("wine_1_5.json"));
        assertThat(run.code()).isEqualTo(2);
        assertThat(folder.resolve("wine_1_5.json"))
                .content()
                .contains("\"surrogates\"")
                .doesNotContain("status");
    }

    @Test
    void refusesSizesThatMakeNoSense() {
        assertThat(run("food", "--network", "big").err()).contains("such as 3_100");
        assertThat(run("oil", "--wells", 0).code()).isEqualTo(2);
        assertThat(run("peak", "--data", folder).err()).contains("no public data");
    }

    private Run run(Object... arguments) {
        return Run.of(Stream.of(Stream.of("case"), Stream.of(arguments), Stream.of("--cache", folder.resolve("cache")))
                .flatMap(part -> part)
                .toArray());
    }

    private static double objective(Run run) {
        Matcher line = Pattern.compile("OPTIMAL\\s+Objective +(\\S+)").matcher(run.out());
        assertThat(line.find()).as(run.out()).isTrue();
        return Double.parseDouble(line.group(1));
    }
}
