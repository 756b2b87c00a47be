/** Networks in the form that encoders work on, with their numeric kernels. */
@NullMarked
package org.hullbound.embedding.internal.net;

import org.jspecify.annotations.NullMarked;
