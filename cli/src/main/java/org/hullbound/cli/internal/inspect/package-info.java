/** What the inspect command says about networks and problems. */
@NullMarked
package org.hullbound.cli.internal.inspect;

import org.jspecify.annotations.NullMarked;
