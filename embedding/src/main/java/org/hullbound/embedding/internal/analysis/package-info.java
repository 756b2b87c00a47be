/** What the runtime asks about surrogates before it picks a method. */
@NullMarked
package org.hullbound.embedding.internal.analysis;

import org.jspecify.annotations.NullMarked;
