package org.hullbound.bnb.internal.tree;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.context.Crew;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.context.StoppedException;
import org.hullbound.bnb.internal.context.Threads;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.jspecify.annotations.Nullable;

/** Hands open nodes to workers until none is left or a limit is reached, and keeps the overall bound true throughout. */
public final class Tree {
    private final SolveContext context;
    private final Incumbent incumbent;
    private final Frontier frontier;
    private final Supplier<NodeSolver> solvers;
    private final TreeObserver observer;
    private final Crew crew;
    private final long nodeLimit;

    /** The node that each worker holds. A worker that is stopped leaves it here. */
    private final @Nullable Node[] held;

    private final Plunge[] plunges;
    private @Nullable Runnable awaitCrew;
    private double objective = POSITIVE_INFINITY;
    private long nodesAtLastSolution = Long.MAX_VALUE / 2;
    private int busyWorkers;
    private long nodes;
    private double closedBound = POSITIVE_INFINITY;
    private boolean broken;
    private @Nullable Throwable failure;

    public Tree(
            SolveContext context,
            Incumbent incumbent,
            Frontier frontier,
            Supplier<NodeSolver> solvers,
            TreeObserver observer,
            Crew crew,
            long nodeLimit) {
        this.context = context;
        this.incumbent = incumbent;
        this.frontier = frontier;
        this.solvers = solvers;
        this.observer = observer;
        this.crew = crew;
        this.nodeLimit = nodeLimit;
        this.held = new Node[crew.size()];
        this.plunges = Stream.generate(Plunge::new).limit(crew.size()).toArray(Plunge[]::new);
    }

    /** Searches on the calling thread, which the crew joins once there is a node to spare. Returns the nodes left open. */
    public List<Node> search(List<Node> start) {
        start.forEach(frontier::add);
        work(0);
        if (awaitCrew != null) {
            awaitCrew.run();
        }
        Threads.rethrow(failure);
        Arrays.stream(held).filter(Objects::nonNull).forEach(frontier::add);
        if (context.stopReason().equals(Optional.of(Status.MEMORY_LIMIT))) {
            giveUpOpenNodes();
        }
        return frontier.toList();
    }

    public long nodes() {
        return nodes;
    }

    /** A bound on all that is no longer open. */
    public double closedBound() {
        return incumbent.overallBound(closedBound);
    }

    private void work(int worker) {
        try (NodeSolver solver = solvers.get()) {
            DoubleConsumer onBound = bound -> raise(worker, bound);
            for (Node node = take(worker); node != null; ) {
                if (worker == 0 && awaitCrew == null && frontier.size() > 0) {
                    awaitCrew = crew.launch(this::work);
                }
                Node next = settle(worker, solver.solve(node, onBound));
                node = next != null ? next : take(worker);
            }
        } catch (StoppedException e) {
            halt(null);
        } catch (OutOfMemoryError e) {
            giveUpOpenNodes();
            context.stop(Status.MEMORY_LIMIT);
            halt(null);
        } catch (RuntimeException | Error e) {
            halt(e);
        }
    }

    /** The next node, or null when there will be none. */
    private synchronized @Nullable Node take(int worker) {
        while (frontier.size() == 0 && busyWorkers > 0 && mayStartNode()) {
            try {
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                context.stop(Status.INTERRUPTED);
            }
        }
        if (frontier.size() == 0 || !mayStartNode()) {
            return null;
        }
        Node near = frontier.allowsDives() ? plunges[worker].backtrack(frontier) : null;
        if (near == null) {
            plunges[worker].restart(nodes, nodesAtLastSolution);
        }
        Node node = hold(worker, near != null ? near : frontier.remove());
        publish();
        return node;
    }

    /** Files the verdict, and returns the child with which this worker goes on, if any. */
    private synchronized @Nullable Node settle(int worker, Verdict verdict) {
        List<Node> children = verdict.children();
        if (incumbent.objective() < objective) {
            objective = incumbent.objective();
            nodesAtLastSolution = nodes;
        }
        boolean staying = plunges[worker].goesOn();
        boolean dive = !children.isEmpty()
                && frontier.allowsDives()
                && children.get(0).bound() < incumbent.cutoff()
                && (staying || frontier.isWorthADive(children.get(0), incumbent.cutoff()))
                && mayStartNode();
        children.subList(dive ? 1 : 0, children.size()).forEach(child -> plunges[worker].leave(frontier.add(child)));
        closedBound = Math.min(closedBound, verdict.closedBound());
        closedBound = Math.min(closedBound, frontier.prune(incumbent.cutoff()));
        held[worker] = null;
        busyWorkers--;
        Node next = dive ? hold(worker, children.get(0)) : null;
        publish();
        notifyAll();
        return next;
    }

    /** At the node limit, nodes that are under way still finish. */
    private boolean mayStartNode() {
        return nodes < nodeLimit && !broken && context.stopReason().isEmpty();
    }

    private Node hold(int worker, Node node) {
        held[worker] = node;
        busyWorkers++;
        nodes++;
        return node;
    }

    private synchronized void raise(int worker, double bound) {
        Node node = held[worker];
        if (node != null && bound > node.bound()) {
            held[worker] = node.withBound(bound);
            publish();
        }
    }

    private void publish() {
        double bound = Math.min(closedBound, frontier.bestBoundOfAll());
        for (Node node : held) {
            bound = node == null ? bound : Math.min(bound, node.bound());
        }
        observer.onProgress(nodes, frontier.size(), incumbent.overallBound(bound));
    }

    /** For when there may be no memory to go on with. Their bound stands. */
    private synchronized void giveUpOpenNodes() {
        closedBound = Math.min(closedBound, frontier.bestBoundOfAll());
        frontier.clear();
    }

    private synchronized void halt(@Nullable Throwable cause) {
        failure = failure == null ? cause : failure;
        broken = true;
        notifyAll();
    }
}
