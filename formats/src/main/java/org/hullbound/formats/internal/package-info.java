/** What all readers and writers share. Not offered for outside use, nor are the packages below. */
@NullMarked
package org.hullbound.formats.internal;

import org.jspecify.annotations.NullMarked;
