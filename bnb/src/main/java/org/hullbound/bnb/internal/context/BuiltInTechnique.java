package org.hullbound.bnb.internal.context;

import java.util.Locale;
import org.hullbound.api.solve.Technique;

/** The techniques of the engine itself. Encoders and heuristics are plugins, and bring their own names. */
public enum BuiltInTechnique {
    BOUND_DERIVATION("bounds", "Presolve: narrows the model's bounds through its rows and predictors"),
    STABLE_NEURONS("neurons", "Presolve: folds away fixed inputs, and neurons that are always on or always off"),
    SYMMETRY("rows", "Presolve: orders surrogates that can trade places, so that one of all mirror images is searched"),
    IMPLIED_EQUATIONS("rows", "Presolve: adds equations that hold whichever way a binary goes"),
    SUBSTITUTION("columns", "Presolve: replaces a column that an equation ties to one other"),
    REDUNDANT_ROWS("rows", "Presolve: drops rows that the bounds or a parallel row imply"),
    SHEARING("surrogates", "Presolve: gives a network inputs whose box hugs the feasible set"),
    WHOLE_OBJECTIVE(
            "searches", "Propagator: rounds the cut-off and the bound of an objective that moves in whole steps"),
    MERGED_COPIES("neurons", "Presolve: makes one network of those that share their inputs and many neurons"),
    ROW_PROPAGATION("bounds", "Propagator: passes bounds through rows and the objective's cut-off"),
    PREDICTOR_PROPAGATION("bounds", "Propagator: passes bounds through each surrogate's encoders"),
    REDUCED_COSTS("bounds", "Propagator: narrows columns by their reduced costs"),
    PROBING("bounds and cuts", "Propagator and separator: sets each fractional binary both ways"),
    OBBT("bounds", "Propagator: optimisation-based bound tightening, by two LPs for a column"),
    CUT_POOL("cuts", "Separator: uses again the cuts that hold in the whole tree"),
    DECOMPOSITION(
            "blocks", "Bounding: searches alone the blocks that few rows couple, and joins them by column generation"),
    BLOCK_REPAIR("solutions", "Heuristic: moves the few blocks that column generation leaves off their predictors"),
    MASTER_MIP("solutions", "Heuristic: picks a known point for each block, by a MIP"),
    DENSE_SIMPLEX("pivots", "Bounding: solves small LPs on a tableau, unless a backend is named"),
    PLANES("closed", "Bounding: planes through a network that shrinks with its box, in place of LPs"),
    ENUMERATION("boxes", "Bounding: evaluates every point of a small box of integers"),
    DIVING("whole points", "Heuristic: rounds fractional integers one by one, with an LP after each");

    private final String unit;
    private final String description;

    BuiltInTechnique(String unit, String description) {
        this.unit = unit;
        this.description = description;
    }

    /** The name by which users know it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What its effect counts. */
    String unit() {
        return unit;
    }

    public Technique describe() {
        return new Technique(id(), description);
    }
}
