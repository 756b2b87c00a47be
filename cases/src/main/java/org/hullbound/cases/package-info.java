/** The case studies of Liu, Kronqvist and Oliveira, and two harder families. {@link org.hullbound.cases.Cases} makes them all. */
@NullMarked
package org.hullbound.cases;

import org.jspecify.annotations.NullMarked;
