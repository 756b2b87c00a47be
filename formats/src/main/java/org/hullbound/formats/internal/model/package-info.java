/** A model's file as a whole: its format, its writer, and what that writer may have done to the variables. */
@NullMarked
package org.hullbound.formats.internal.model;

import org.jspecify.annotations.NullMarked;
