package org.hullbound.cli.internal.solve;

/** The point of a result file. */
public final class SavedPoint {
    private SavedPoint() {}

    /** @throws InvalidInputException where the point lacks a variable of the model */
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
