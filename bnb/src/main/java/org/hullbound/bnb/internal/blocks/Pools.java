package org.hullbound.bnb.internal.blocks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.bnb.internal.context.SolveContext;

/** All the proposals of one search, by block. For one thread. */
final class Pools {
    private static final int CELLS_FOR_EACH_BLOCK = 16;

    private record Pool(Optional<Polyline> polyline, List<Proposal> proposals) {}

    private record Key(Block block, Limits limits) {}

    private final Decomposition decomposition;
    private final SolveContext context;
    private final Map<Block, Pool> pools = new HashMap<>();
    private final Map<Key, List<Proposal>> cellVertices = new HashMap<>();

    Pools(Decomposition decomposition, SolveContext context) {
        this.decomposition = decomposition;
        this.context = context;
    }

    /** The copies in a box, each cohort with the proposals that lie inside. */
    List<Cohort> cohortsIn(Box box, List<Tally> tallies) {
        Map<Key, Cohort> cohorts = new LinkedHashMap<>();
        for (Copy copy : decomposition.copies()) {
            cohorts.computeIfAbsent(new Key(copy.block(), copy.limitsIn(box)), key -> cohort(key, tallies))
                    .members()
                    .add(copy);
        }
        return List.copyOf(cohorts.values());
    }

    void add(Cohort cohort, List<Proposal> found) {
        cohort.proposals().addAll(found);
        poolOf(cohort.block()).proposals().addAll(found);
    }

    private Cohort cohort(Key key, List<Tally> tallies) {
        Block block = key.block();
        Pool pool = poolOf(block);
        List<Limits> cells =
                pool.polyline().isPresent() ? Tally.cells(tallies, block, key.limits()) : List.of(key.limits());
        List<Proposal> inside = cells.equals(List.of(block.limits()))
                ? pool.proposals()
                : pool.polyline()
                        .map(polyline ->
                                cells.stream().flatMap(cell -> vertices(polyline, new Key(block, cell)).stream()))
                        .orElseGet(() ->
                                pool.proposals().stream().filter(proposal -> block.isInside(proposal, key.limits())))
                        .toList();
        return new Cohort(
                block,
                key.limits(),
                new ArrayList<>(1),
                new ArrayList<>(inside),
                pool.polyline().isPresent());
    }

    private List<Proposal> vertices(Polyline polyline, Key cell) {
        if (cellVertices.size() > CELLS_FOR_EACH_BLOCK * pools.size()) {
            cellVertices.clear();
        }
        return cellVertices.computeIfAbsent(cell, unused -> polyline.vertices(cell.limits()));
    }

    private Pool poolOf(Block block) {
        return pools.computeIfAbsent(block, unused -> {
            context.checkLimits();
            Optional<Polyline> polyline = Polyline.of(block);
            return new Pool(
                    polyline,
                    polyline.map(line -> line.vertices(block.limits())).orElseGet(ArrayList::new));
        });
    }
}
