package org.hullbound.formats.table;

/** What stands between a number's whole part and its fraction. The other of the two may group thousands. */
public enum DecimalMark {
    POINT,
    COMMA
}
