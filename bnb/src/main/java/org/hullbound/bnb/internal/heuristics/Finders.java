package org.hullbound.bnb.internal.heuristics;

import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.heuristic.PointFinder;
import org.hullbound.bnb.internal.search.SearchScope;
import org.hullbound.bnb.internal.tree.Node;

/** The heuristics at work on one search. Its threads share them, and pass over one that another thread is in. */
public final class Finders {
    record Entry(Heuristic heuristic, PointFinder finder, ReentrantLock lock) {}

    private final SearchScope scope;
    private final Box box;
    private final List<Entry> entries;

    private Finders(SearchScope scope, List<Heuristic> heuristics, Box box) {
        this.scope = scope;
        this.box = box;
        this.entries = heuristics.stream()
                .filter(heuristic -> scope.context().isOn(heuristic.name()))
                .flatMap(heuristic -> heuristic.start(scope.task().model(), box).stream()
                        .map(finder -> new Entry(heuristic, finder, new ReentrantLock())))
                .toList();
    }

    /** Starts those that are on, and lets them look before the root, where the task has one. */
    public static Finders start(SearchScope scope, List<Heuristic> heuristics, Box box) {
        Finders finders = new Finders(scope, heuristics, box);
        if (!scope.task().nested() && scope.task().open().equals(List.of(Node.ROOT))) {
            try (Heuristics first = finders.forThisThread()) {
                first.tryBeforeRoot();
            }
        }
        return finders;
    }

    public Heuristics forThisThread() {
        return new Heuristics(scope, entries, box);
    }
}
