/** The translation to Gurobi's terms, which loads no class of Gurobi's. Not offered to users. */
@NullMarked
package org.hullbound.solver.gurobi.internal;

import org.jspecify.annotations.NullMarked;
