package org.hullbound.bnb.internal.blocks;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.search.Bounding;

/** Sets up the search of one pricing problem. Presolve and the plan depend on the objective, so each gets its own. */
@FunctionalInterface
public interface BlockSolver {
    /** Each is tried where the one before leaves a gap. None where bounds alone show that there is no point. Any thread may ask. */
    List<Supplier<Bounding>> waysToBound(Model block, Optional<Solution> debugSolution);
}
