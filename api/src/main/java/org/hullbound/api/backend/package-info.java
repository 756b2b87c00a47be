/** The plugin interface for LP and MIP solvers. */
@NullMarked
package org.hullbound.api.backend;

import org.jspecify.annotations.NullMarked;
