package org.hullbound.bnb.internal.tree;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.run.Run;
import org.hullbound.bnb.internal.run.StoppedException;
import org.hullbound.bnb.internal.run.Threads;
import org.hullbound.bnb.internal.run.UnboundedRelaxationException;
import org.jspecify.annotations.Nullable;

/** Hands open nodes to worker threads until none is left or the run stops, and keeps the run's bound true throughout. */
public final class Tree {
    private final Run run;
    private final Frontier frontier;
    private final Supplier<NodeSolver> solvers;
    private final List<Thread> helpers = new ArrayList<>();

    /** The bound of the node that each worker holds. A worker that is stopped leaves it here. */
    private final double[] heldBounds;

    private int busyWorkers;
    private long nodes;
    private double closedBound = POSITIVE_INFINITY;
    private @Nullable Throwable failure;

    public Tree(Run run, Frontier frontier, Supplier<NodeSolver> solvers) {
        this.run = run;
        this.frontier = frontier;
        this.solvers = solvers;
        this.heldBounds = new double[run.options().threads()];
        this.nodes = run.nodes();
        Arrays.fill(heldBounds, POSITIVE_INFINITY);
    }

    /** Searches on the calling thread, which the others join once the root has been split. */
    public void search() {
        frontier.add(Node.ROOT);
        work(0);
        helpers.forEach(Threads::join);
        frontier.clear();
        Threads.rethrow(failure);
    }

    private void work(int worker) {
        try (NodeSolver solver = solvers.get()) {
            for (Node node = take(worker); node != null; ) {
                Verdict verdict = solver.solve(node, bound -> raise(worker, bound));
                Node next = settle(worker, verdict);
                if (node.depth() == 0 && !verdict.children().isEmpty()) {
                    startHelpers();
                }
                node = next != null ? next : take(worker);
            }
        } catch (StoppedException e) {
            wakeAll();
        } catch (UnboundedRelaxationException e) {
            // Only the root throws this, so no other thread is at work, and the run goes on to find out what it means.
            failure = e;
        } catch (OutOfMemoryError e) {
            abandon(Status.MEMORY_LIMIT, null);
        } catch (RuntimeException | Error e) {
            abandon(Status.INTERRUPTED, e);
        }
    }

    private void startHelpers() {
        for (int k = 1; k < heldBounds.length; k++) {
            int worker = k;
            Thread helper = new Thread(() -> work(worker), "hullbound-worker-" + worker);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
    }

    /** The next node, or null when there will be none. */
    private synchronized @Nullable Node take(int worker) {
        while (frontier.size() == 0 && busyWorkers > 0 && run.stopReason().isEmpty()) {
            try {
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                run.stop(Status.INTERRUPTED);
            }
        }
        if (frontier.size() == 0 || !mayStartNode()) {
            return null;
        }
        return hold(worker, frontier.remove());
    }

    /** Files the verdict, and returns the child with which this worker goes on, if any. */
    private synchronized @Nullable Node settle(int worker, Verdict verdict) {
        List<Node> children = verdict.children();
        boolean dive = !children.isEmpty() && isWorthADive(children.get(0)) && mayStartNode();
        children.subList(dive ? 1 : 0, children.size()).forEach(frontier::add);
        closedBound = Math.min(closedBound, verdict.closedBound());
        closedBound = Math.min(closedBound, frontier.prune(run.incumbent().cutoff()));
        heldBounds[worker] = POSITIVE_INFINITY;
        busyWorkers--;
        Node next = dive ? hold(worker, children.get(0)) : null;
        publish();
        notifyAll();
        return next;
    }

    /** A child starts from its parent's LP at no cost, and dives find solutions. But one near the cut-off may never be needed. */
    private boolean isWorthADive(Node child) {
        double cutoff = run.incumbent().cutoff();
        double best = Math.min(child.bound(), frontier.bestBoundOfAll());
        return frontier.allowsDives() && child.bound() < cutoff && !(child.bound() - best > 0.5 * (cutoff - best));
    }

    /** At the node limit, nodes that are under way still finish. */
    private boolean mayStartNode() {
        return nodes < run.options().nodeLimit() && run.stopReason().isEmpty();
    }

    private Node hold(int worker, Node node) {
        heldBounds[worker] = node.bound();
        busyWorkers++;
        nodes++;
        publish();
        return node;
    }

    private synchronized void raise(int worker, double bound) {
        heldBounds[worker] = Math.max(heldBounds[worker], bound);
        publish();
    }

    private void publish() {
        double bound = Math.min(closedBound, frontier.bestBoundOfAll());
        for (double held : heldBounds) {
            bound = Math.min(bound, held);
        }
        run.report(nodes, frontier.size(), bound);
        if (busyWorkers == 0 && frontier.size() > 0 && nodes >= run.options().nodeLimit()) {
            run.stop(Status.NODE_LIMIT);
        }
    }

    /** Frees the open nodes first, as there may be no memory to go on with. Their bound stands. */
    private synchronized void abandon(Status reason, @Nullable Throwable cause) {
        closedBound = Math.min(closedBound, frontier.bestBoundOfAll());
        frontier.clear();
        failure = failure == null ? cause : failure;
        run.stop(reason);
        notifyAll();
    }

    private synchronized void wakeAll() {
        notifyAll();
    }
}
