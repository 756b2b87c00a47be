/** What every part of hullbound shares: the plugin contract and the error for bad input. */
@NullMarked
package org.hullbound.api;

import org.jspecify.annotations.NullMarked;
