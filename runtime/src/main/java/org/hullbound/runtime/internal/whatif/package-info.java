/** Takes a model apart into its requirements, and solves it again with some of them left out. */
@NullMarked
package org.hullbound.runtime.internal.whatif;

import org.jspecify.annotations.NullMarked;
