/** Self-contained HTML pages of facts, tables and SVG charts. All text is escaped by the templates in src/main/jte. */
@NullMarked
package org.hullbound.cli.internal.page;

import org.jspecify.annotations.NullMarked;
