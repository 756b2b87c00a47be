package org.hullbound.bnb.internal.lp;

import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.tree.Hint;
import org.jspecify.annotations.Nullable;

/** The cuts and the basis with which a node's LP ended, for its children to start from. Immutable. */
public final class WarmStart implements Hint {
    public static final WarmStart COLD = new WarmStart(new Row[0], new int[0], null);

    final Row[] cuts;
    final int[] ages;
    final @Nullable Basis basis;

    WarmStart(Row[] cuts, int[] ages, @Nullable Basis basis) {
        this.cuts = cuts;
        this.ages = ages;
        this.basis = basis;
    }
}
