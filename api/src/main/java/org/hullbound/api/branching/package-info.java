/** The plugin interface that decides where a search splits. */
@NullMarked
package org.hullbound.api.branching;

import org.jspecify.annotations.NullMarked;
