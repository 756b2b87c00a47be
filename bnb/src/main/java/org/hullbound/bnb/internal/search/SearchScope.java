package org.hullbound.bnb.internal.search;

import org.hullbound.bnb.internal.context.Crew;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.incumbent.Incumbent;

/**
 * One running search, as its techniques see it.
 *
 * @param task what it was asked
 * @param context its surroundings, in which a technique may also start a smaller search
 * @param incumbent its best solution
 * @param crew its threads, which a technique may use while there is only the root
 */
public record SearchScope(Task task, SolveContext context, Incumbent incumbent, Crew crew) {}
