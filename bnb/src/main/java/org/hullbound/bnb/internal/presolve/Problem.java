package org.hullbound.bnb.internal.presolve;

import java.util.List;
import org.hullbound.api.encoder.Site;
import org.hullbound.bnb.internal.program.LinearProgram;

/**
 * A model as presolve has left it. Its first columns are the model's variables. Not changed once it has been made.
 *
 * @param program the rows, bounds and costs
 * @param sites the surrogates
 */
public record Problem(LinearProgram program, List<Site> sites) {
    public Problem {
        sites = List.copyOf(sites);
    }

    Problem with(LinearProgram other) {
        return new Problem(other, sites);
    }
}
