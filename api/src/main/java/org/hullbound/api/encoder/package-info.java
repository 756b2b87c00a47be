/** The plugin interface that turns a surrogate into columns, rows and cuts. */
@NullMarked
package org.hullbound.api.encoder;

import org.jspecify.annotations.NullMarked;
