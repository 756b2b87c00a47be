package org.hullbound.bnb.internal.lp;

import org.hullbound.api.backend.BasisStatus;

/** A simplex basis. Not changed once it has been handed out. */
public final class Basis {
    final BasisStatus[] columns;
    final BasisStatus[] rows;

    Basis(int columns, int rows) {
        this(new BasisStatus[columns], new BasisStatus[rows]);
    }

    Basis(BasisStatus[] columns, BasisStatus[] rows) {
        this.columns = columns;
        this.rows = rows;
    }
}
