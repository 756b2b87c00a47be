package org.hullbound.bnb.internal.blocks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hullbound.api.model.Row;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.program.LinearProgram;

/** A mix dealt out to the copies, as a point of the model. Most take one proposal, and the rest a blend. Immutable. */
final class Allotment {
    private static final double WHOLE = 1e-9;

    /** A coupling row holds where it is missed by this part of its terms. */
    private static final double MET = 1e-7;

    private final Lagrangian node;
    private final Mix mix;
    private final double[] point;
    private final List<Blend> blends = new ArrayList<>();

    Allotment(Lagrangian node, Mix mix) {
        this.node = node;
        this.mix = mix;
        Decomposition decomposition = node.decomposition();
        this.point = new double[decomposition.variables()];
        Arrays.setAll(point, node.box()::lower);
        for (int k = 0; k < mix.loose().size(); k++) {
            point[decomposition.loose().get(k)] = mix.loose().get(k);
        }
        IntStream.range(0, node.cohorts().size()).forEach(this::deal);
    }

    Lagrangian node() {
        return node;
    }

    Mix mix() {
        return mix;
    }

    List<Blend> blends() {
        return Collections.unmodifiableList(blends);
    }

    /** With each blend at its average. */
    double[] point() {
        return point.clone();
    }

    /** False where the prices have been held back by their box. */
    boolean meetsRows() {
        return node.decomposition().coupling().stream().allMatch(row -> isMet(row, point))
                && node.tallies().stream()
                        .allMatch(tally -> Math.max(tally.lower() - count(tally), count(tally) - tally.upper())
                                <= Tolerances.FEASIBILITY);
    }

    /** How many copies the tally counts in the mix. */
    double count(Tally tally) {
        double count = 0;
        for (int c = 0; c < node.cohorts().size(); c++) {
            for (Mix.Portion portion : mix.portions().get(c)) {
                count += tally.counts(node.cohorts().get(c).block(), portion.proposal()) ? portion.count() : 0;
            }
        }
        return count;
    }

    boolean isIntegral() {
        LinearProgram program = node.decomposition().program();
        return Arrays.stream(program.integers())
                .allMatch(column -> Math.abs(point[column] - Math.rint(point[column])) <= Tolerances.FEASIBILITY);
    }

    static boolean isMet(Row row, double[] point) {
        double size = 0;
        for (int k = 0; k < row.size(); k++) {
            size += Math.abs(row.coefficient(k) * point[row.column(k)]);
        }
        return row.violation(point) <= MET * size + 1e-12;
    }

    private void deal(int index) {
        Cohort cohort = node.cohorts().get(index);
        List<Mix.Portion> portions = mix.portions().get(index);
        if (portions.size() == 1) {
            cohort.members().forEach(copy -> copy.write(portions.get(0).proposal(), point));
            return;
        }
        Iterator<Copy> members = cohort.members().iterator();
        // Remainders with the same integers stay together, so that whole counts of those give whole blends.
        Map<List<Long>, List<Mix.Portion>> byPattern = new LinkedHashMap<>();
        for (Mix.Portion portion : portions) {
            double left = portion.count();
            for (; left >= 1 - WHOLE && members.hasNext(); left--) {
                members.next().write(portion.proposal(), point);
            }
            if (left > WHOLE) {
                byPattern
                        .computeIfAbsent(cohort.block().pattern(portion.proposal()), unused -> new ArrayList<>())
                        .add(new Mix.Portion(portion.proposal(), left));
            }
        }
        Deque<Mix.Portion> remainders = new ArrayDeque<>();
        byPattern.values().forEach(remainders::addAll);
        members.forEachRemaining(copy -> {
            List<Mix.Portion> taken = takeOne(remainders);
            settle(Blend.of(index, copy, taken.isEmpty() ? portions : taken));
        });
    }

    private static List<Mix.Portion> takeOne(Deque<Mix.Portion> remainders) {
        List<Mix.Portion> taken = new ArrayList<>();
        for (double room = 1; room > WHOLE && !remainders.isEmpty(); ) {
            Mix.Portion next = remainders.removeFirst();
            taken.add(new Mix.Portion(next.proposal(), Math.min(room, next.count())));
            if (next.count() > room + WHOLE) {
                remainders.addFirst(new Mix.Portion(next.proposal(), next.count() - room));
            }
            room -= next.count();
        }
        return taken;
    }

    /** Of proposals with the same shares, the cheapest serves as well as their blend. */
    private void settle(Blend blend) {
        Block block = blend.copy().block();
        if (IntStream.range(block.columns(), block.coordinates()).anyMatch(blend::differsIn)) {
            blends.add(blend);
            blend.copy().write(blend.average(), point);
        } else {
            blend.portions().stream()
                    .map(Mix.Portion::proposal)
                    .min(Comparator.comparingDouble(Proposal::cost))
                    .ifPresent(cheapest -> blend.copy().write(cheapest, point));
        }
    }
}
