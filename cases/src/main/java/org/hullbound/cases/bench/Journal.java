package org.hullbound.cases.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;

/** The folder in which a benchmark keeps its runs and their conditions, as CSV files that are always whole. */
public final class Journal {
    private static final String RUNS = "runs.csv";
    private static final String CONDITIONS = "conditions.csv";
    private static final String UNDER_WAY = ".under-way.csv";
    private static final List<String> CONDITIONS_HEADER = List.of("condition", "value");

    private final Path folder;
    private final Map<Trial, Run> runs = new LinkedHashMap<>();

    private Journal(Path folder) {
        this.folder = folder;
        if (Files.exists(folder.resolve(RUNS))) {
            RunTable.read(folder.resolve(RUNS)).forEach(run -> runs.put(run.trial(), run));
        }
    }

    /** Opens a folder, making it if need be. Runs that were made under other conditions are refused, never mixed in. */
    public static Journal open(Path folder, Conditions conditions) {
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new InvalidInputException(
                    folder + ": This folder cannot be made.", "Name one that you may write to.", failure);
        }
        Journal journal = new Journal(folder);
        Map<String, String> all = new LinkedHashMap<>();
        if (!journal.runs.isEmpty()) {
            CsvFiles.read(folder.resolve(CONDITIONS), CONDITIONS_HEADER, row -> row)
                    .forEach(row -> all.put(row.get(0), row.get(1)));
            conditions.differenceFrom(all).ifPresent(difference -> {
                throw new InvalidInputException(
                        folder + ": The runs saved here were made under other conditions: " + difference + ".",
                        "Name another folder, or start this one afresh.");
            });
        }
        all.putAll(conditions.all());
        CsvFiles.write(
                folder.resolve(CONDITIONS),
                CONDITIONS_HEADER,
                all.entrySet().stream()
                        .map(entry -> List.<Object>of(entry.getKey(), entry.getValue()))
                        .toList());
        journal.end();
        return journal;
    }

    /** Forgets the runs in a folder. */
    public static void clear(Path folder) {
        delete(folder.resolve(RUNS));
    }

    /** Forgets a solve that a killed benchmark left under way, which was no crash of the solver's. */
    public static void forgetUnderWay(Path folder) {
        delete(folder.resolve(UNDER_WAY));
    }

    /** For a process that watches the benchmark's own: how long the solve under way has run, if there is one. */
    public static Optional<Duration> timeUnderWay(Path folder) {
        try {
            long since = Files.getLastModifiedTime(folder.resolve(UNDER_WAY)).toMillis();
            return Optional.of(Duration.ofMillis(System.currentTimeMillis() - since));
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    /** Once the benchmark's process has ended: records the solve that it left under way, if any, as crashed. */
    public static Optional<Run> recordCrash(Path folder, String note) {
        if (!Files.exists(folder.resolve(UNDER_WAY))) {
            return Optional.empty();
        }
        Run begun = RunTable.read(folder.resolve(UNDER_WAY)).get(0);
        Run crashed = Run.withoutResult(begun.trial(), begun.subject(), Run.CRASHED, note);
        Journal journal = new Journal(folder);
        journal.add(crashed);
        journal.end();
        return Optional.of(crashed);
    }

    public int size() {
        return runs.size();
    }

    /** A saved run of this trial, unless the model has changed since. A refusal costs nothing to ask for again. */
    Optional<Run> find(Trial trial, Subject subject) {
        return Optional.ofNullable(runs.get(trial))
                .filter(run -> run.subject().equals(subject) && !run.status().equals(Run.REFUSED));
    }

    void add(Run run) {
        runs.put(run.trial(), run);
        RunTable.write(folder.resolve(RUNS), runs.values());
    }

    void begin(Trial trial, Subject subject) {
        RunTable.write(folder.resolve(UNDER_WAY), List.of(Run.withoutResult(trial, subject, Run.CRASHED, "")));
    }

    void end() {
        forgetUnderWay(folder);
    }

    private static void delete(Path file) {
        try {
            if (Files.exists(file)) {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(file + " cannot be deleted.", failure);
        }
    }
}
