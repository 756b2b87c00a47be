/**
 * Fits networks to tables, tells which shape suits the data, and proves or disproves a network's convexity.
 */
@NullMarked
package org.hullbound.training;

import org.jspecify.annotations.NullMarked;
