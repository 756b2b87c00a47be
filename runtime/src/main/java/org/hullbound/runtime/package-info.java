/** The entry point of the library: {@link org.hullbound.runtime.Hullbound}. */
@NullMarked
package org.hullbound.runtime;

import org.jspecify.annotations.NullMarked;
