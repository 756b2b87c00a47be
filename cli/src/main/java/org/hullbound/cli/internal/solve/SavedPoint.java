package org.hullbound.cli.internal.solve;

import java.nio.file.Path;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.formats.SavedResult;

/** The point of a result file. */
public final class SavedPoint {
    private SavedPoint() {}

    /** Empty where the result has no point. One that lacks a variable of the model is refused. */
    public static Optional<Solution> of(SavedResult saved, Path file, Model model) {
        if (saved.values().isEmpty() && saved.objective().isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Solution.of(model, saved.values()));
        } catch (InvalidInputException misfit) {
            throw misfit.at(file.toString());
        }
    }
}
