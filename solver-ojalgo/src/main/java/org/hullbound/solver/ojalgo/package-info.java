/** The ojAlgo backend, in pure Java. */
@NullMarked
package org.hullbound.solver.ojalgo;

import org.jspecify.annotations.NullMarked;
