/** The Gurobi backend. It needs Gurobi's jar and a licence, neither of which comes with hullbound. */
@NullMarked
package org.hullbound.solver.gurobi;

import org.jspecify.annotations.NullMarked;
