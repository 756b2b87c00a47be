package org.hullbound.cli.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.cases.Cases;
import org.hullbound.cases.internal.bench.Conditions;
import org.hullbound.cases.internal.bench.Suite;
import org.hullbound.cli.internal.cases.CaseSource;
import org.hullbound.cli.internal.cases.TrainingLog;
import org.hullbound.cli.internal.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that say which instances a benchmark runs. */
final class SuiteFlags {
    @Parameters(paramLabel = "PROBLEM", description = "Your own problem files, or folders of them.")
    private List<Path> problems = new ArrayList<>();

    @Option(
            names = "--suite",
            paramLabel = "default|paper",
            description = "default ends within five minutes. paper is all of the paper's experiments, and takes days.")
    private @Nullable BuiltIn suite;

    @Option(names = "--cases", split = ",", paramLabel = "NAME", description = "Case studies, such as oil_2_6,peak_12.")
    private List<String> cases = new ArrayList<>();

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PATTERN",
            description = "Keep the instances with such names, as in 'oil_*'.")
    private List<String> only = new ArrayList<>();

    @Mixin
    private CaseSource source = new CaseSource();

    private enum BuiltIn {
        DEFAULT,
        PAPER
    }

    Suite suite(Terminal terminal) {
        Suite chosen = choose(terminal);
        return only.isEmpty() ? chosen : chosen.only(only);
    }

    boolean isDefault() {
        return problems.isEmpty() && cases.isEmpty() && suite != BuiltIn.PAPER;
    }

    /** Where the instances come from, for the record. */
    Conditions describeIn(Conditions conditions) {
        if (!problems.isEmpty()) {
            return conditions.with("Seeds", "the backends' defaults");
        }
        return conditions
                .with(
                        "Networks",
                        source.hasData() ? "trained on the public data" : "bundled, with synthetic foods and suppliers")
                .with("Seeds", "the backends' defaults; fixed for the cases, whose fingerprints are in runs.csv");
    }

    private Suite choose(Terminal terminal) {
        if (Stream.of(!problems.isEmpty(), suite != null, !cases.isEmpty())
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new InvalidInputException(
                    "The instances are named in more than one way.", "Give one of problem files, --suite and --cases.");
        }
        if (!problems.isEmpty()) {
            if (source.hasData()) {
                throw new InvalidInputException(
                        "--data is for the case studies, not for problem files.", "Leave it out.");
            }
            return Suite.ofFiles(problems);
        }
        Cases maker = source.cases(new TrainingLog(terminal));
        if (!cases.isEmpty()) {
            return Suite.ofCases(maker, cases);
        }
        return suite == BuiltIn.PAPER ? Suite.paper(maker) : Suite.standard(maker);
    }
}
