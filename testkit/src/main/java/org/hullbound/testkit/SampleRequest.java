package org.hullbound.testkit;

import java.util.List;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;

/** A placement, as an encoder is shown it when asked for an offer. */
record SampleRequest(Purpose purpose, Site site, RecordedFormulation formulation, Sides sides) implements Request {
    /** The sides of the graph that matter. */
    enum Sides {
        ABOVE,
        BELOW,
        BOTH
    }

    SampleRequest(Purpose purpose, Placement placement, Sides sides) {
        this(purpose, placement.site(), placement.newFormulation(), sides);
    }

    @Override
    public Box box() {
        return formulation;
    }

    @Override
    public boolean isInteger(int column) {
        return formulation.isInteger(column);
    }

    @Override
    public List<Row> rowsOf(int column) {
        return formulation.rowsOf(column);
    }

    @Override
    public boolean mattersAbove(int output) {
        return sides != Sides.BELOW;
    }

    @Override
    public boolean mattersBelow(int output) {
        return sides != Sides.ABOVE;
    }
}
