package org.hullbound.cases;

import java.time.Duration;

/**
 * A line of the training table.
 *
 * @param name the network, such as {@code "riser"}
 * @param kind its sort
 * @param time how long it took to train, now or before it was cached
 * @param mse its mean squared error
 * @param heldOut whether the error is on held-out rows; the wells have too few rows to spare any
 * @param cached whether it was taken from the cache
 */
public record TrainingRecord(
        String name, SurrogateKind kind, Duration time, double mse, boolean heldOut, boolean cached) {}
