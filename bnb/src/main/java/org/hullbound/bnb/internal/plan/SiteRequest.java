package org.hullbound.bnb.internal.plan;

import java.util.List;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.embedding.internal.analysis.Sides;

/** A site in a program, as the encoders see it. */
record SiteRequest(Purpose purpose, Site site, Sides sides, LinearProgram box) implements Request {
    @Override
    public boolean isInteger(int column) {
        return box.isInteger(column);
    }

    @Override
    public List<Row> rowsOf(int column) {
        return box.rowsOf(column);
    }

    @Override
    public boolean mattersAbove(int output) {
        return sides.mattersAbove(output);
    }

    @Override
    public boolean mattersBelow(int output) {
        return sides.mattersBelow(output);
    }
}
