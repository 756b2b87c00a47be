/** Where the cases' data and networks come from. Not offered to users: it may change in any release. */
@NullMarked
package org.hullbound.cases.internal;

import org.jspecify.annotations.NullMarked;
