/**
 * The contract suites for plugins: extend {@link org.hullbound.testkit.LinearBackendContract} or {@link
 * org.hullbound.testkit.SurrogateEncoderContract}.
 */
@NullMarked
package org.hullbound.testkit;

import org.jspecify.annotations.NullMarked;
