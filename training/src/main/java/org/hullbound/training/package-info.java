/**
 * Fits networks to tables, tells which shape suits the data, and proves or disproves a network's convexity.
 *
 * <p>Only hullbound makes the records here. They may gain components, so use their accessors and not their constructors
 * or record patterns.
 */
@NullMarked
package org.hullbound.training;

import org.jspecify.annotations.NullMarked;
