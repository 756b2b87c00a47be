/** ojAlgo's simplex method, with a check of every answer. Not offered to users. */
@NullMarked
package org.hullbound.solver.ojalgo.internal;

import org.jspecify.annotations.NullMarked;
