/** Wine blending: the cheapest blends that reach a quality, after Turner et al. (2024), on the data of Cortez et al. (2009). */
@NullMarked
package org.hullbound.cases.wine;

import org.jspecify.annotations.NullMarked;
