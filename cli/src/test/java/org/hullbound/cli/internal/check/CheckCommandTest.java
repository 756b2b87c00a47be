package org.hullbound.cli.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hullbound.cli.internal.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    @TempDir
    Path folder;

    @Test
    void aTrueResultPasses() throws IOException {
        Run run = check("13", "13", "{'load': 6, 'fuel': 5, 'bought': 2}");
        assertThat(run.code()).isZero();
        assertThat(run.out()).startsWith("PASSED").containsPattern("Constraints +2 of 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            11.5 | 11   | {'load': 7, 'fuel': 5, 'bought': 1}  | surrogate 'boiler' is off its network by 1.00
            14.5 | 13   | {'load': 6, 'fuel': 5, 'bought': 3}  | constraint 'demand' is violated by 1
            20.5 | 13   | {'load': 9, 'fuel': 11, 'bought': -1} | variable 'bought' is outside its bounds
            12   | 12   | {'load': 6, 'fuel': 5, 'bought': 2}  | the objective is given as 12, but is 13
            13   | 14   | {'load': 6, 'fuel': 5, 'bought': 2}  | the bound is given as 14
            null | null | null                                 | no point to check
            """)
    void whatIsViolatedIsNamed(String objective, String bound, String values, String message) throws IOException {
        Run run = check(objective, bound, values);
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).startsWith("FAILED").contains(message);
        assertThat(Run.of("check", Run.example("tiny/problem.json"), folder.resolve("result.json"), "--json")
                        .out())
                .contains("\"passed\":false", message);
    }

    @Test
    void aFeasiblePointRefutesTheStatusInfeasible() throws IOException {
        check("13", "13", "{'load': 6, 'fuel': 5, 'bought': 2}");
        Path file = folder.resolve("result.json");
        Files.writeString(file, Files.readString(file).replace("TIME_LIMIT", "INFEASIBLE"));
        assertThat(Run.of("check", Run.example("tiny/problem.json"), file).out())
                .startsWith("FAILED")
                .contains("INFEASIBLE");
    }

    @Test
    void aResultOfAnotherProblemIsBadInput() throws IOException {
        Run run = check("1", "1", "{'load': 6, 'fuel': 5}");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("result.json", "'bought'");
    }

    private Run check(String objective, String bound, String values) throws IOException {
        String json = "{'formatVersion': 1, 'status': 'TIME_LIMIT', 'objective': %s, 'bound': %s, 'values': %s}"
                .formatted(objective, bound, values);
        return Run.of(
                "check",
                Run.example("tiny/problem.json"),
                Files.writeString(folder.resolve("result.json"), json.replace('\'', '"')));
    }
}
