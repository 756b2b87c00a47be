package org.hullbound.api.backend;

/** Where a column, or a row's activity, stands in a simplex basis. */
public enum BasisStatus {
    BASIC,
    AT_LOWER,
    AT_UPPER,
    /** Not basic, with no finite bound to rest on. */
    FREE
}
