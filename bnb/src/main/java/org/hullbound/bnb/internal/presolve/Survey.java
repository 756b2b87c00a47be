package org.hullbound.bnb.internal.presolve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Model;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.embedding.internal.analysis.Sides;

/**
 * What is known before a route is chosen.
 *
 * @param model the user's model
 * @param box bounds on its variables that hold every solution
 * @param infeasible whether bounds alone show that there is no solution
 * @param wholeSites the surrogates with all their neurons and inputs, as the paper's methods take them
 * @param sites the surrogates, simplified for the box, in the model's order
 * @param sides the sides of each that matter
 */
public record Survey(
        Model model,
        LinearProgram box,
        boolean infeasible,
        List<Site> wholeSites,
        List<Site> sites,
        List<Sides> sides) {

    /** The sites whose epigraph may not be exact. */
    public List<Site> hardSites() {
        return IntStream.range(0, sites.size())
                .filter(s -> !sides.get(s).isEpigraphExact())
                .mapToObj(sites::get)
                .toList();
    }

    /** A new program of the model inside the box. */
    public LinearProgram program() {
        return LinearProgram.of(model, box);
    }

    /** The model with its own bounds, as the paper's methods take it. Only inputs that have none get derived ones. */
    public LinearProgram declaredProgram() {
        LinearProgram program = LinearProgram.of(model);
        wholeSites.forEach(site -> Arrays.stream(site.inputs()).forEach(column -> program.fillBounds(column, box)));
        return program;
    }
}
