/** Linear and mixed-integer models in which networks tie some variables to others. */
@NullMarked
package org.hullbound.api.model;

import org.jspecify.annotations.NullMarked;
