/** The commands {@code train} and {@code diagnose}, with their pages. */
@NullMarked
package org.hullbound.cli.internal.train;

import org.jspecify.annotations.NullMarked;
