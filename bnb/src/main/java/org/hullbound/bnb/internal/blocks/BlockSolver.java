package org.hullbound.bnb.internal.blocks;

import java.util.Optional;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.search.Bounding;

/** Sets up the search of one pricing problem. Presolve and the plan depend on the objective, so each gets its own. */
@FunctionalInterface
public interface BlockSolver {
    /** Empty where bounds alone show that the model has no point. Any thread may ask. */
    Optional<Bounding> boundingFor(Model block, Optional<Solution> debugSolution);
}
