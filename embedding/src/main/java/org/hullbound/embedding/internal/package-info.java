/** The built-in encoders, one to a file. Options select them by name. */
@NullMarked
package org.hullbound.embedding.internal;

import org.jspecify.annotations.NullMarked;
