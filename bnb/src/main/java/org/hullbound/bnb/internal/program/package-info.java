/** The linear program that encoders write into. */
@NullMarked
package org.hullbound.bnb.internal.program;

import org.jspecify.annotations.NullMarked;
