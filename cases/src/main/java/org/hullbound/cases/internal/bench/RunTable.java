package org.hullbound.cases.internal.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.hullbound.api.model.Sense;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Progress;

/** Runs as rows of a CSV file. */
final class RunTable {
    static final List<String> HEADER = List.of(
            "instance",
            "method",
            "backend",
            "repeat",
            "status",
            "verification",
            "objective",
            "bound",
            "gap",
            "nodes",
            "seconds",
            "secondsPerNode",
            "sense",
            "neurons",
            "ordinaryTwin",
            "fingerprint",
            "note");

    private RunTable() {}

    static void write(Path file, Collection<Run> runs) {
        CsvFiles.write(file, HEADER, runs.stream().map(RunTable::row).toList());
    }

    static List<Run> read(Path file) {
        return CsvFiles.read(file, HEADER, row -> run(name -> row.get(HEADER.indexOf(name))));
    }

    private static List<Object> row(Run run) {
        Trial trial = run.trial();
        Progress progress = run.progress();
        Subject subject = run.subject();
        return List.of(
                trial.instance(),
                trial.contender().method().id(),
                trial.contender().backend(),
                trial.repeat(),
                run.status(),
                run.verification(),
                progress.objective(),
                progress.bound(),
                progress.gap(),
                progress.nodes(),
                run.seconds(),
                run.secondsPerNode(),
                subject.sense(),
                subject.neurons(),
                subject.isTwin(),
                subject.fingerprint(),
                run.note());
    }

    private static Run run(UnaryOperator<String> cell) {
        Contender contender = new Contender(Method.fromId(cell.apply("method")), cell.apply("backend"));
        Trial trial = new Trial(cell.apply("instance"), contender, Integer.parseInt(cell.apply("repeat")));
        Subject subject = new Subject(
                cell.apply("fingerprint"),
                Boolean.parseBoolean(cell.apply("ordinaryTwin")),
                Integer.parseInt(cell.apply("neurons")),
                Sense.valueOf(cell.apply("sense")));
        Progress progress = new Progress(
                Long.parseLong(cell.apply("nodes")),
                0,
                number(cell.apply("bound")),
                number(cell.apply("objective")),
                Duration.ofNanos(Math.round(1e9 * Double.parseDouble(cell.apply("seconds")))));
        return new Run(
                trial,
                subject,
                cell.apply("status"),
                Verification.valueOf(cell.apply("verification")),
                progress,
                cell.apply("note"));
    }

    private static OptionalDouble number(String cell) {
        return cell.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(cell));
    }
}
