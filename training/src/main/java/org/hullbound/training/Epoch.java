package org.hullbound.training;

import java.util.OptionalDouble;

/**
 * The errors after one pass over the training rows, in the target's units, squared.
 *
 * @param number counted from 1
 * @param limit the most epochs that the run may take
 * @param trainingMse the mean over this epoch's batches
 * @param validationMse on the held-out rows, if there are any
 */
public record Epoch(int number, int limit, double trainingMse, OptionalDouble validationMse) {}
