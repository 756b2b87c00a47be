package org.hullbound.training;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hullbound.api.network.Network;

/**
 * A trained network, and how well it fits. The errors come from forward passes of this very network.
 *
 * @param network takes and gives values in the table's own units, and carries the column names and their ranges
 * @param training the fit on the rows that it learned from
 * @param validation the fit on the held-out rows, if there are any
 * @param history every epoch that ran
 * @param bestEpoch the number of the epoch whose weights were kept
 * @param elapsed the time taken
 * @param notes what the user should know, a sentence each
 */
public record TrainingResult(
        Network network,
        Fit training,
        Optional<Fit> validation,
        List<Epoch> history,
        int bestEpoch,
        Duration elapsed,
        List<String> notes) {
    public TrainingResult {
        history = List.copyOf(history);
        notes = List.copyOf(notes);
    }

    /** The fit on the held-out rows, or on the training rows where none were held out. */
    public Fit fit() {
        return validation.orElse(training);
    }
}
