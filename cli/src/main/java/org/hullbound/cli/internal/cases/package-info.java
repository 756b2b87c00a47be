/** The {@code case} command. */
@NullMarked
package org.hullbound.cli.internal.cases;

import org.jspecify.annotations.NullMarked;
