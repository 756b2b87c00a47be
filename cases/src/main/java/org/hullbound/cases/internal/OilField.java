package org.hullbound.cases.internal;

import java.util.List;
import org.hullbound.api.network.Network;
import org.hullbound.cases.oil.Well;

/** The constants of the field in Grimstad and Andersson (2019). */
public final class OilField {
    public static final int WELLS = 8;
    public static final List<Double> SEPARATOR_PRESSURES = List.of(0.2, 0.3);

    private static final double[] MOST_OIL = {
        0.240734, 0.284504, 0.190091, 0.162084, 0.090637, 0.232649, 0.269781, 0.323648
    };
    private static final double[] GAS_TO_OIL = {1.053, 0.805, 0.789, 0.790, 0.633, 0.745, 0.742, 0.759};
    private static final double[] WATER_PERCENT = {12.7, 23.7, 41.7, 55.4, 54.81, 27.0, 0, 0};

    private OilField() {}

    /** The well at an index from 0. */
    public static Well well(int index, Network curve) {
        return new Well(curve, MOST_OIL[index], GAS_TO_OIL[index], WATER_PERCENT[index] / (100 - WATER_PERCENT[index]));
    }
}
