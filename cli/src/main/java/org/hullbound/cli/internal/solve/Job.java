package org.hullbound.cli.internal.solve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.formats.Problems;

/**
 * A model to solve, and where it came from.
 *
 * @param name put in front of errors and on top of the report, such as the problem file's path
 * @param model what to solve
 * @param inputs the files it was made from, which no output may overwrite
 */
public record Job(String name, Model model, List<Path> inputs) {
    public Job {
        inputs = List.copyOf(inputs);
    }

    /** Reads a problem file. */
    public static Job read(Path file) {
        Model model = Problems.read(file);
        // A pipe cannot be read twice.
        return new Job(file.toString(), model, Files.isRegularFile(file) ? Problems.files(file) : List.of());
    }

    /** Does work on the model, putting the job's name in front of what it finds wrong with it. */
    public <T> T attempt(Function<Model, T> work) {
        try {
            return work.apply(model);
        } catch (InvalidInputException invalid) {
            throw invalid.at(name);
        }
    }
}
