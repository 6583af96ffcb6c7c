package org.whittle.solver.engine.user;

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
    private static final int UNKNOWN = 0;
    private static final int WAITING = 1;
    private static final int ANNOUNCED = 2;

    private final EGraph graph;
    private final IntList registered = new IntList();
    private final IntList states = new IntList();
    private final IntList waiting = new IntList();
    /** For a root, one announced member of its class. */
    private final IntList spokesmen = new IntList();

    private final IntList queue = new IntList();
    private int told;
    private final IntList announcedTrail = new IntList();
    private final IntList spokesmanTrail = new IntList();
    private final IntList marks = new IntList();
    private final IntList scopes = new IntList();

    Registrations(EGraph graph) {
        this.graph = graph;
    }

    boolean contains(int node) {
        return stateOf(node) != UNKNOWN;
    }

    private int stateOf(int node) {
        return node != Nodes.NONE && node < states.size() ? states.get(node) : UNKNOWN;
    }

    void add(int node) {
        if (!contains(node)) {
            states.padTo(node + 1, UNKNOWN);
            states.set(node, WAITING);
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
        return told < queue.size() || !waiting.isEmpty();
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
        for (int i = 0; i < waiting.size(); i++) {
            announce(waiting.get(i));
        }
        waiting.clear();
    }

    private void announce(int node) {
        states.set(node, ANNOUNCED);
        announcedTrail.add(node);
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
        spokesmen.padTo(root + 1, Nodes.NONE);
        if (spokesmen.get(root) != Nodes.NONE) {
            enqueue(News.EQUAL, spokesman, spokesmen.get(root));
        } else {
            spokesmen.set(root, spokesman);
            spokesmanTrail.add(root);
        }
    }

    @Override
    public void merged(int absorbed, int kept) {
        if (graph.isInterpreted(kept)) {
            int member = absorbed;
            do {
                if (stateOf(member) == ANNOUNCED) {
                    enqueue(News.FIXED, member, kept);
                }
                member = graph.next(member);
            } while (member != absorbed);
        }
        if (absorbed < spokesmen.size() && spokesmen.get(absorbed) != Nodes.NONE) {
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

    void pushLevel() {
        marks.add(announcedTrail.size());
        marks.add(spokesmanTrail.size());
    }

    void popLevels(int count) {
        marks.truncate(marks.size() - 2 * (count - 1));
        for (int kept = marks.pop(); spokesmanTrail.size() > kept; ) {
            spokesmen.set(spokesmanTrail.pop(), Nodes.NONE);
        }
        int kept = marks.pop();
        for (int i = kept; i < announcedTrail.size(); i++) {
            states.set(announcedTrail.get(i), WAITING);
            waiting.add(announcedTrail.get(i));
        }
        announcedTrail.truncate(kept);
        told = 0;
        queue.clear();
    }

    void pushScope() {
        pushLevel();
        scopes.add(registered.size());
    }

    void popScope() {
        popLevels(1);
        for (int kept = scopes.pop(); registered.size() > kept; ) {
            states.set(registered.pop(), UNKNOWN);
        }
        waiting.clear();
        for (int i = 0; i < registered.size(); i++) {
            if (states.get(registered.get(i)) == WAITING) {
                waiting.add(registered.get(i));
            }
        }
    }
}
