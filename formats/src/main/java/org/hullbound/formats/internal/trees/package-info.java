/** Readers of XGBoost's and LightGBM's files, and what all readers of trees share. */
@NullMarked
package org.hullbound.formats.internal.trees;

import org.jspecify.annotations.NullMarked;
