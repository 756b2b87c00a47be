/** The built-in encoders. A new one is a class here, and a line in this module's services file. */
@NullMarked
package org.hullbound.embedding.internal.encoder;

import org.jspecify.annotations.NullMarked;
