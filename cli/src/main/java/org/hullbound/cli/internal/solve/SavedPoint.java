package org.hullbound.cli.internal.solve;

import java.nio.file.Path;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.formats.Results;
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

    /** Refuses a file whose point is missing, or fails the check on this model. */
    static Solution solutionIn(Path file, Model model) {
        String remedy = "Give a result of this problem whose point passes 'hullbound check'.";
        Solution point = of(Results.read(file), file, model)
                .orElseThrow(() -> new InvalidInputException("The result has no point.", remedy).at(file.toString()));
        point.violations().stream().findFirst().ifPresent(check -> {
            throw new InvalidInputException("Its point is not a solution: " + check.describe() + ".", remedy)
                    .at(file.toString());
        });
        return point;
    }
}
