/** What is done to a program before it is solved: bounds, implied equations, substitution and shearing. */
@NullMarked
package org.hullbound.bnb.internal.presolve;

import org.jspecify.annotations.NullMarked;
