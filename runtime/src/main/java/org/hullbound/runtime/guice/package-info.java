/** Wiring for applications that use Guice. Nothing else in hullbound needs Guice on the class path. */
@NullMarked
package org.hullbound.runtime.guice;

import org.jspecify.annotations.NullMarked;
