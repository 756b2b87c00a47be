/** The calls into Gurobi's Java API, loaded only where its jar is present. Not offered to users. */
@NullMarked
package org.hullbound.solver.gurobi.internal.binding;

import org.jspecify.annotations.NullMarked;
