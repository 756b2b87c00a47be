/** The way from a model to a result: a survey of the problem, the choice of a method, and the methods. */
@NullMarked
package org.hullbound.runtime.internal.method;

import org.jspecify.annotations.NullMarked;
