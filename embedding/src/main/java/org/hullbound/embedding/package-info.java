/** What the runtime asks about surrogates before it picks a method. Not offered to applications. */
@NullMarked
package org.hullbound.embedding;

import org.jspecify.annotations.NullMarked;
