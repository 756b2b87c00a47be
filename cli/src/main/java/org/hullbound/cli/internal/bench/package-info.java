/** The flags, the watching process and the reports of the bench command. */
@NullMarked
package org.hullbound.cli.internal.bench;

import org.jspecify.annotations.NullMarked;
