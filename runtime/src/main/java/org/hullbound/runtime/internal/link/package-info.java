/** Takes link functions off their predictors, so that the engine sees raw scores. */
@NullMarked
package org.hullbound.runtime.internal.link;

import org.jspecify.annotations.NullMarked;
