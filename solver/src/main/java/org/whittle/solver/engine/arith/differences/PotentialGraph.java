package org.whittle.solver.engine.arith.differences;

import java.util.Arrays;
import org.whittle.terms.internal.IntList;

/**
 * A stack of constraints {@code to - from <= weight}, with potentials that satisfy them all (Cotton and Maler).
 *
 * <p>A new edge that the potentials violate lowers its end, and then whatever that forces, greatest fall first, so each
 * node falls once. If its own start would have to fall, the path that led there closes a negative cycle. Removing an
 * edge costs nothing: the potentials stay valid.
 */
final class PotentialGraph {
    final EdgeLists outgoing = new EdgeLists();
    final EdgeLists incoming = new EdgeLists();
    long[] potentials = {};

    /** No potential is lower than this. */
    long lowest;

    long work;

    private final IntList starts = new IntList();
    private final PathTree falls = new PathTree();

    void reserve(int nodes) {
        potentials = Arrays.copyOf(potentials, nodes);
        outgoing.reserve(nodes);
        incoming.reserve(nodes);
        falls.reserve(nodes);
    }

    int size() {
        return starts.size();
    }

    void truncate(int kept) {
        while (starts.size() > kept) {
            incoming.pop(outgoing.pop(starts.pop()));
        }
    }

    /** Adds the edge, or changes nothing, puts the literals of a negative cycle in the list and returns false. */
    boolean add(int from, int to, long weight, int literal, IntList cycle) {
        long room = potentials[from] + weight - potentials[to];
        if (room < 0) {
            falls.clear();
            falls.reach(to, room, from, literal);
            if (fallReaches(from)) {
                cycle.clear();
                cycle.add(literal);
                falls.collect(from, to, cycle);
                return false;
            }
            applyFalls();
        }
        outgoing.push(from, to, weight, literal);
        incoming.push(to, from, weight, literal);
        starts.add(from);
        return true;
    }

    private boolean fallReaches(int start) {
        for (int node = falls.settleNext(); node >= 0; node = falls.settleNext()) {
            long fallen = potentials[node] + falls.key(node);
            EdgeLists.Edges edges = outgoing.at(node);
            work += 1 + edges.size / 8;
            for (int i = 0; i < edges.size; i++) {
                int end = edges.ends[i];
                long room = fallen + edges.weights[i] - potentials[end];
                if (room < 0 && room < falls.key(end)) {
                    falls.reach(end, room, node, edges.literals[i]);
                    if (end == start) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private void applyFalls() {
        IntList fallen = falls.reached();
        for (int i = 0; i < fallen.size(); i++) {
            int node = fallen.get(i);
            potentials[node] += falls.key(node);
            lowest = Math.min(lowest, potentials[node]);
        }
    }
}
