package org.hullbound.cases.internal.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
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
    private static final String UNDER_WAY = ".under-way-";
    private static final List<String> CONDITIONS_HEADER = List.of("condition", "value");

    private final Path folder;
    private final Map<Trial, Run> runs = new LinkedHashMap<>();

    private Journal(Path folder) {
        this.folder = folder;
        if (Files.exists(folder.resolve(RUNS))) {
            RunTable.read(folder.resolve(RUNS)).forEach(run -> runs.put(run.trial(), run));
        }
    }

    /** Opens a folder that a {@link FolderLock} holds. Runs that were made under other conditions are refused, never mixed in. */
    public static Journal open(Path folder, Conditions conditions) {
        CsvFiles.requireOursOrAbsent(folder.resolve(CONDITIONS), CONDITIONS_HEADER);
        Journal journal = new Journal(folder);
        Map<String, String> all = new LinkedHashMap<>();
        if (!journal.runs.isEmpty()) {
            CsvFiles.read(folder.resolve(CONDITIONS), CONDITIONS_HEADER, row -> row)
                    .forEach(row -> all.put(row.get(0), row.get(1)));
            conditions.differenceFrom(all).ifPresent(difference -> {
                throw new InvalidInputException(
                        folder + ": The runs saved here were made under other conditions: " + difference + ".",
                        "Name another folder, or give --fresh to forget those runs.");
            });
        }
        all.putAll(conditions.all());
        CsvFiles.write(
                folder.resolve(CONDITIONS),
                CONDITIONS_HEADER,
                all.entrySet().stream()
                        .map(entry -> List.<Object>of(entry.getKey(), entry.getValue()))
                        .toList());
        forgetKilledProcesses(folder);
        return journal;
    }

    /** Opens a folder, and forgets the runs in it. */
    public static Journal openAfresh(Path folder, Conditions conditions) {
        CsvFiles.requireOursOrAbsent(folder.resolve(CONDITIONS), CONDITIONS_HEADER);
        CsvFiles.requireOursOrAbsent(folder.resolve(RUNS), RunTable.HEADER);
        delete(folder.resolve(RUNS));
        return open(folder, conditions);
    }

    /** For a process that watches the benchmark's own: how long the solve under way has run, if there is one. */
    public static Optional<Duration> timeUnderWay(Path folder, long process) {
        try {
            long since = Files.getLastModifiedTime(underWay(folder, process)).toMillis();
            return Optional.of(Duration.ofMillis(System.currentTimeMillis() - since));
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    /** Once the benchmark's process has ended: records the solve that it left under way, if any, as crashed. */
    public static Optional<Run> recordCrash(Path folder, long process, String note) {
        Path file = underWay(folder, process);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        Run begun = RunTable.read(file).get(0);
        Run crashed = Run.withoutResult(begun.trial(), begun.subject(), Run.CRASHED, note);
        new Journal(folder).add(crashed);
        delete(file);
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
        RunTable.write(
                underWay(folder, ProcessHandle.current().pid()),
                List.of(Run.withoutResult(trial, subject, Run.CRASHED, "")));
    }

    void end() {
        delete(underWay(folder, ProcessHandle.current().pid()));
    }

    private static Path underWay(Path folder, long process) {
        return folder.resolve(UNDER_WAY + process + ".csv");
    }

    /** A solve that a killed benchmark left under way was no crash of the solver's. */
    private static void forgetKilledProcesses(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, UNDER_WAY + "*.csv")) {
            files.forEach(Journal::delete);
        } catch (IOException failure) {
            throw new UncheckedIOException(folder + " cannot be read.", failure);
        }
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(file + " cannot be deleted.", failure);
        }
    }
}
