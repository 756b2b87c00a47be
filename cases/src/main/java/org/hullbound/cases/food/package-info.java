/** Food aid: the cheapest basket that nourishes and that people will eat, after Maragno et al. (2023) and Peters et al. (2021). */
@NullMarked
package org.hullbound.cases.food;

import org.jspecify.annotations.NullMarked;
