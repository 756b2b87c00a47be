/** The searches, and the state of a solve that they share with the runtime. Not offered to applications. */
@NullMarked
package org.hullbound.bnb;

import org.jspecify.annotations.NullMarked;
