package org.hullbound.bnb.internal.cutting;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Crew;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.context.Threads;
import org.hullbound.bnb.internal.lp.LpOutcome;
import org.hullbound.bnb.internal.lp.WarmStart;
import org.hullbound.bnb.internal.propagation.BoundChanges;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.relaxation.Relaxation;
import org.hullbound.bnb.internal.search.SearchScope;
import org.jspecify.annotations.Nullable;

/** Spreads OBBT at the root over the crew, which has no nodes yet. Each helper takes some columns, in an LP of its own. */
final class RootObbt {
    /** A helper must first build and solve its LP, which fewer columns than this, or a smaller LP, do not repay. */
    private static final int MIN_COLUMNS_EACH = 8;

    private static final int MIN_ROWS = 200;

    private final Crew crew;
    private final SolveContext context;
    private final Supplier<Relaxation> relaxations;

    RootObbt(SearchScope scope, Supplier<Relaxation> relaxations) {
        this.crew = scope.crew();
        this.context = scope.context();
        this.relaxations = relaxations;
    }

    /** As {@link Obbt#shrink}, which the calling thread uses for its own share. */
    boolean shrink(Relaxation root, Obbt own, int[] columns) {
        int workers = Math.min(crew.size(), columns.length / MIN_COLUMNS_EACH);
        if (workers < 2 || root.lp().rows() < MIN_ROWS) {
            return own.shrink(columns);
        }
        BoundChanges bounds = boundsOf(root.domain());
        WarmStart start = root.cuts().save(Integer.MAX_VALUE);
        List<Optional<BoundChanges>> found = new CopyOnWriteArrayList<>();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable await = new Crew(workers).launch(worker -> {
            try {
                found.add(help(bounds, start, share(columns, worker, workers)));
            } catch (RuntimeException | Error e) {
                failure.set(e);
            }
        });
        boolean open;
        try {
            open = own.shrink(share(columns, 0, workers));
        } finally {
            await.run();
        }
        Threads.rethrow(failure.get());
        return open && found.stream().allMatch(each -> each.isPresent() && adopt(each.get(), root));
    }

    /** Empty where the root has nothing better in it. */
    private Optional<BoundChanges> help(BoundChanges bounds, WarmStart start, int[] columns) {
        try (Relaxation copy = relaxations.get()) {
            copy.domain().moveTo(bounds);
            copy.cuts().restore(start);
            if (copy.solve() != LpOutcome.SOLVED) {
                return Optional.of(BoundChanges.NONE);
            }
            return new Obbt(copy, context.meter()).shrink(columns)
                    ? Optional.of(boundsOf(copy.domain()))
                    : Optional.empty();
        }
    }

    private boolean adopt(BoundChanges bounds, Relaxation root) {
        Domain domain = root.domain();
        int mark = domain.mark();
        return domain.reduceBy(context.meter().part(BuiltInTechnique.OBBT), () -> {
            bounds.applyTo(domain);
            return root.propagate(mark);
        });
    }

    private static BoundChanges boundsOf(Domain domain) {
        return BoundChanges.NONE.and(IntStream.range(0, domain.columns()).toArray(), domain);
    }

    private static int[] share(int[] columns, int worker, int workers) {
        return IntStream.range(0, columns.length)
                .filter(k -> k % workers == worker)
                .map(k -> columns[k])
                .toArray();
    }
}
