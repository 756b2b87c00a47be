/** What a surrogate holds: any trained function from numbers to numbers. */
@NullMarked
package org.hullbound.api.predictor;

import org.jspecify.annotations.NullMarked;
