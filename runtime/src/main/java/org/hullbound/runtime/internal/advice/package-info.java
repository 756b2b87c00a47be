/** What a user is told beside the answer. It stands around the engine, and knows it only as a {@code Solver}. */
@NullMarked
package org.hullbound.runtime.internal.advice;

import org.jspecify.annotations.NullMarked;
