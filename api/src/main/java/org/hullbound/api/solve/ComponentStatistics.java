package org.hullbound.api.solve;

import java.time.Duration;

/**
 * What one part of the search did, over all threads.
 *
 * @param name the part
 * @param calls how often it ran
 * @param time how long it ran, without the parts that it called
 * @param effect how much it achieved
 * @param unit what the effect counts, such as {@code "cuts"}
 */
public record ComponentStatistics(String name, long calls, Duration time, long effect, String unit) {}
