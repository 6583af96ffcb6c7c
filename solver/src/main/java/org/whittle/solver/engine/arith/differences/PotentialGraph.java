package org.whittle.solver.engine.arith.differences;

import java.util.Arrays;
import org.whittle.terms.internal.IntList;

/**
 * A stack of constraints {@code to - from <= weight}, with potentials that satisfy them all (Cotton and Maler).
 *
 * <p>A new edge that the potentials violate lowers its end, and then whatever that forces, greatest fall first, so each
 * node falls once. If its own start would have to fall, the path that led there closes a negative cycle. Removing an
 * edge costs nothing: the potentials stay valid.
 *
 * <p>Raising its start mends the edge as well. Each link that is added to a chain would lower the whole chain, where
 * raising moves one node. So a long fall is raced by a rise, and the first to end is made.
 */
final class PotentialGraph {
    /** The fall has this many steps to itself, and then this many for each of the rise. */
    private static final int HEAD_START = 16;

    private static final int FALLS_PER_RISE = 8;

    final EdgeLists outgoing = new EdgeLists();
    final EdgeLists incoming = new EdgeLists();
    long[] potentials = {};

    /** No potential is lower than this, or higher than its negation. */
    long lowest;

    long work;

    private final IntList starts = new IntList();
    private final PathTree falls = new PathTree();

    /** Its keys are negative too: the greatest rise comes first. */
    private final PathTree rises = new PathTree();

    void reserve(int nodes) {
        potentials = Arrays.copyOf(potentials, nodes);
        outgoing.reserve(nodes);
        incoming.reserve(nodes);
        falls.reserve(nodes);
        rises.reserve(nodes);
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
        if (room < 0 && !repair(from, to, room, literal, cycle)) {
            return false;
        }
        outgoing.push(from, to, weight, literal);
        incoming.push(to, from, weight, literal);
        starts.add(from);
        return true;
    }

    private boolean repair(int from, int to, long room, int literal, IntList cycle) {
        falls.clear();
        falls.reach(to, room, from, literal);
        rises.clear();
        rises.reach(from, room, to, literal);
        for (int step = 1; ; step++) {
            boolean rising = step > HEAD_START && step % FALLS_PER_RISE == 0;
            PathTree moves = rising ? rises : falls;
            int node = moves.settleNext();
            if (node < 0) {
                apply(moves, rising ? -1 : 1);
                return true;
            }
            if (rising
                    ? forces(rises, incoming.at(node), node, -1, to)
                    : forces(falls, outgoing.at(node), node, 1, from)) {
                cycle.clear();
                cycle.add(literal);
                moves.collect(rising ? to : from, rising ? from : to, cycle);
                return false;
            }
        }
    }

    /** Passes a node's move on to its neighbours; whether the one that must stay would have to move. */
    private boolean forces(PathTree moves, EdgeLists.Edges edges, int node, int direction, int staying) {
        long moved = direction * potentials[node] + moves.key(node);
        work += 1 + edges.size / 8;
        for (int i = 0; i < edges.size; i++) {
            int end = edges.ends[i];
            long room = moved + edges.weights[i] - direction * potentials[end];
            if (room < 0 && room < moves.key(end)) {
                moves.reach(end, room, node, edges.literals[i]);
                if (end == staying) {
                    return true;
                }
            }
        }
        return false;
    }

    private void apply(PathTree moves, int direction) {
        IntList moved = moves.reached();
        for (int i = 0; i < moved.size(); i++) {
            int node = moved.get(i);
            potentials[node] += direction * moves.key(node);
            lowest = Math.min(lowest, -Math.abs(potentials[node]));
        }
    }
}
