package org.hullbound.bnb.internal.search;

import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.incumbent.Incumbent;

/**
 * One running search, as its techniques see it.
 *
 * @param task what it was asked
 * @param context its surroundings, in which a technique may also start a smaller search
 * @param incumbent its best solution
 */
public record SearchScope(Task task, SolveContext context, Incumbent incumbent) {}
