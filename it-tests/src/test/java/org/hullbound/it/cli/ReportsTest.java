package org.hullbound.it.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.hullbound.api.solve.Status;
import org.hullbound.cli.internal.Cli;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.Interruption;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.formats.Results;
import org.hullbound.runtime.Hullbound;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Small inputs as modelling tools, exporters and people write them, each of which invites a wrong answer or a dead end.
 * The mentions are words that the error, the warnings or the cause must hold.
 */
class ReportsTest {
    private static final Path REPORTS = Path.of("src/test/resources/reports");

    @TempDir
    Path scratch;

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/reports/expected.csv", numLinesToSkip = 1)
    void behavesAsExpected(
            String name,
            String arguments,
            int exit,
            @Nullable Status status,
            @Nullable Double objective,
            @Nullable String mentions)
            throws IOException {
        Path folder = REPORTS.resolve(name);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Cli cli = new Cli(new Context(new Terminal(out, err, () -> {}), new Interruption(), Hullbound::new));

        int code = cli.run(withFilesIn(folder, arguments + " --json"));

        assertThat(code).as(err.toString(UTF_8)).isEqualTo(exit);
        Path result = Files.write(scratch.resolve("result.json"), out.toByteArray());
        if (status != null) {
            assertThat(Results.read(result).status()).isEqualTo(status);
        }
        if (objective != null) {
            assertThat(Results.read(result).objective())
                    .hasValueCloseTo(objective, within(2e-4 * Math.abs(objective) + 2e-6));
        }
        if (mentions != null) {
            String said = exit == 0 ? warningsAndCause(result) : err.toString(UTF_8);
            assertThat(said.replace(folder.toString(), "")).contains(mentions.split(" ", -1));
        }
    }

    private static String[] withFilesIn(Path folder, String arguments) {
        return Arrays.stream(arguments.split(" ", -1))
                .map(word -> Files.exists(folder.resolve(word))
                        ? folder.resolve(word).toString()
                        : word)
                .toArray(String[]::new);
    }

    /** The rest of a result names every variable, and so would hold any mention. */
    private static String warningsAndCause(Path result) throws IOException {
        StringBuilder said = new StringBuilder();
        try (JsonParser parser = new JsonFactory().createParser(result.toFile())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                String path = parser.getParsingContext().pathAsPointer().toString();
                if (token == JsonToken.VALUE_STRING
                        && Stream.of("/warnings", "/cause").anyMatch(path::startsWith)) {
                    said.append(parser.getText()).append('\n');
                }
            }
        }
        return said.toString();
    }
}
