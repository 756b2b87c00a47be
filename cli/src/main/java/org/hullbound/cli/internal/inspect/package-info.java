/** The commands {@code inspect} and {@code eval}. */
@NullMarked
package org.hullbound.cli.internal.inspect;

import org.jspecify.annotations.NullMarked;
