/** The problem, network and result files. */
@NullMarked
package org.hullbound.formats.internal.json;

import org.jspecify.annotations.NullMarked;
