package org.hullbound.bnb.internal.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.network.Interval;
import org.hullbound.bnb.internal.propagation.Domain;

/** The ranges of the continuous inputs around a point, within which no predictor jumps. No tangent tells of a jump. */
final class SafeCell {
    /** An input that another predictor computes stays this share of its size from a jump, since it will be recomputed. */
    private static final double CLEARANCE = 1e-9;

    private record Range(int column, double lower, double upper) {}

    private final List<Site> sites;
    private final Domain domain;
    private final BitSet computed = new BitSet();
    private final List<Range> ranges = new ArrayList<>();

    SafeCell(List<Site> sites, Domain domain) {
        this.sites = sites;
        this.domain = domain;
        sites.forEach(site -> Arrays.stream(site.outputs()).forEach(computed::set));
    }

    void moveTo(double[] point, IntToDoubleFunction spans) {
        ranges.clear();
        for (Site site : sites) {
            List<Interval> cell = site.predictor().cell(site.inputsAt(point));
            for (int i = 0; i < cell.size(); i++) {
                int column = site.input(i);
                Interval range = cell.get(i);
                double size = computed.get(column) ? Math.abs(point[column]) + spans.applyAsDouble(column) : 0;
                double margin = Math.min(CLEARANCE * size, (range.upper() - range.lower()) / 2);
                if (!domain.isInteger(column)) {
                    ranges.add(new Range(column, range.lower() + margin, range.upper() - margin));
                }
            }
        }
    }

    void impose() {
        ranges.forEach(range -> domain.impose(range.column(), range.lower(), range.upper()));
    }

    /** Moves an LP's point in, where the LP's tolerance has left it just outside. */
    void clamp(double[] point) {
        for (Range range : ranges) {
            point[range.column()] = Math.max(range.lower(), Math.min(range.upper(), point[range.column()]));
        }
    }
}
