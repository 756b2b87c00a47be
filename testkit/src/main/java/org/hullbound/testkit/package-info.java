/** The contract suite for backends: extend {@link org.hullbound.testkit.LinearBackendContract}. */
@NullMarked
package org.hullbound.testkit;

import org.jspecify.annotations.NullMarked;
