/** Numbers, words and tables as people read them, the same in every locale. */
@NullMarked
package org.hullbound.cli.internal.text;

import org.jspecify.annotations.NullMarked;
