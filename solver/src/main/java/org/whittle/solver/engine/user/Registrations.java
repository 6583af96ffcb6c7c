package org.whittle.solver.engine.user;

import org.whittle.solver.engine.backtrack.ReplayList;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableIntArray;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.terms.internal.IntList;

/**
 * The nodes that one propagator has registered, and a queue of what it has yet to be told about them. Like a node, a
 * registration outlives its level: after a backtrack it is announced again, with what its class then says.
 */
final class Registrations implements EGraph.Listener {
    enum News {
        REGISTERED,
        FIXED,
        EQUAL,
        DISEQUAL
    }

    interface Audience {
        void tell(News news, int node, int other);
    }

    private static final News[] NEWS = News.values();

    private final EGraph graph;
    private final IntList registered;

    /** For each node, 1 if it is registered, and 1 if that has been announced. */
    private final UndoableIntArray isRegistered;

    private final UndoableIntArray isAnnounced;
    private final ReplayList waiting;
    private final IntList announcing = new IntList();
    /** For a root, one announced member of its class. */
    private final UndoableIntArray spokesmen;

    private final IntList queue = new IntList();
    private int told;

    Registrations(EGraph graph, UndoStack levels, UndoStack scopes) {
        this.graph = graph;
        this.registered = scopes.newIntList();
        this.isRegistered = scopes.newIntArray(0);
        this.isAnnounced = levels.newIntArray(0);
        this.waiting = levels.track(new ReplayList());
        this.spokesmen = levels.newIntArray(Nodes.NONE);
    }

    boolean contains(int node) {
        return node != Nodes.NONE && isRegistered.get(node) != 0;
    }

    void add(int node) {
        if (!contains(node)) {
            isRegistered.set(node, 1);
            registered.add(node);
            waiting.add(node);
        }
    }

    /** The registered nodes whose class holds no value. */
    IntList unfixed() {
        IntList found = new IntList();
        for (int i = 0; i < registered.size(); i++) {
            if (!graph.isInterpreted(graph.root(registered.get(i)))) {
                found.add(registered.get(i));
            }
        }
        return found;
    }

    boolean hasNews() {
        return told < queue.size() || waiting.hasPending();
    }

    /** Tells one piece of news, or returns false if there is none. */
    boolean tellNext(Audience audience) {
        if (told == queue.size()) {
            told = 0;
            queue.clear();
            announceWaiting();
        }
        if (queue.isEmpty()) {
            return false;
        }
        told += 3;
        audience.tell(NEWS[queue.get(told - 3)], queue.get(told - 2), queue.get(told - 1));
        return true;
    }

    private void announceWaiting() {
        waiting.takeAll(announcing);
        for (int i = 0; i < announcing.size(); i++) {
            announce(announcing.get(i));
        }
    }

    private void announce(int node) {
        isAnnounced.set(node, 1);
        enqueue(News.REGISTERED, node, node);
        int root = graph.root(node);
        if (graph.isInterpreted(root)) {
            enqueue(News.FIXED, node, root);
        }
        join(node, root);
    }

    private void join(int spokesman, int root) {
        if (graph.nodes().term(root).sort().isBool()) {
            return;
        }

        if (spokesmen.get(root) != Nodes.NONE) {
            enqueue(News.EQUAL, spokesman, spokesmen.get(root));
        } else {
            spokesmen.set(root, spokesman);
        }
    }

    @Override
    public void merged(int absorbed, int kept) {
        if (graph.isInterpreted(kept)) {
            int member = absorbed;
            do {
                if (isAnnounced.get(member) != 0) {
                    enqueue(News.FIXED, member, kept);
                }
                member = graph.next(member);
            } while (member != absorbed);
        }
        if (spokesmen.get(absorbed) != Nodes.NONE) {
            join(spokesmen.get(absorbed), kept);
        }
    }

    void disequal(int left, int right) {
        if (contains(left) && contains(right)) {
            announceWaiting();
            enqueue(News.DISEQUAL, left, right);
        }
    }

    private void enqueue(News news, int node, int other) {
        queue.add(news.ordinal());
        queue.add(node);
        queue.add(other);
    }

    void backtracked() {
        told = 0;
        queue.clear();
    }

    /** An old node may have been registered in the scope, so those that wait cannot be told by their numbers. */
    void scopePopped() {
        waiting.dropFrom(0);
        for (int i = 0; i < registered.size(); i++) {
            if (isAnnounced.get(registered.get(i)) == 0) {
                waiting.add(registered.get(i));
            }
        }
    }
}
