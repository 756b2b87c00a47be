/** What all parts of one solve share: the clock, the best point, the bound and the reason to stop. */
@NullMarked
package org.hullbound.bnb.internal.run;

import org.jspecify.annotations.NullMarked;
