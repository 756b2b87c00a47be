/** The one way from a file to its bytes, and from bytes to text. */
@NullMarked
package org.hullbound.formats.internal.text;

import org.jspecify.annotations.NullMarked;
