/** The numerical core of training. Not offered to users: it may change in any release. */
@NullMarked
package org.hullbound.training.internal;

import org.jspecify.annotations.NullMarked;
