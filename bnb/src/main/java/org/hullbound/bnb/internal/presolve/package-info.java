/** What is done before a search: a box for every input, and then the steps that {@link org.hullbound.bnb.internal.presolve.Presolver} lists. */
@NullMarked
package org.hullbound.bnb.internal.presolve;

import org.jspecify.annotations.NullMarked;
