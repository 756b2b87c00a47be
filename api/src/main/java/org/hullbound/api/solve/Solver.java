package org.hullbound.api.solve;

import org.hullbound.api.model.Model;

/** Solves models. Safe to use from several threads. {@code org.hullbound.runtime.Hullbound} implements it. */
public interface Solver {
    /**
     * Infeasibility and limits are statuses of the result, not exceptions.
     *
     * @throws org.hullbound.api.InvalidInputException where the options do not suit the model, or an input needs a
     *     bound and has none
     * @throws org.hullbound.api.backend.BackendUnavailableException where the backend cannot run here
     */
    SolveResult solve(Model model, SolveOptions options, SolveListener listener);

    default SolveResult solve(Model model, SolveOptions options) {
        return solve(model, options, SolveListener.NONE);
    }

    default SolveResult solve(Model model) {
        return solve(model, SolveOptions.defaults());
    }
}
