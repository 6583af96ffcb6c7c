package org.whittle.tactics.internal.unconstrained;

import java.util.PriorityQueue;
import org.whittle.terms.internal.IntList;

/**
 * The nodes that are worth a try. Higher ones come first, since inverting one disposes of all that is below it. A node
 * that has been tried in vain waits for the others, so that a wide term is not read again for each argument that
 * becomes free.
 */
final class InversionAgenda {
    private final PriorityQueue<Long> queue = new PriorityQueue<>();
    // Twice the number of tries, plus one while the node waits.
    private final IntList states = new IntList();

    void add(int node) {
        states.padTo(node + 1, 0);
        int state = states.get(node);
        if (state % 2 == 0) {
            states.set(node, state + 1);
            queue.add((long) state << Integer.SIZE | (Integer.MAX_VALUE - node));
        }
    }

    boolean isEmpty() {
        return queue.isEmpty();
    }

    int next() {
        int node = Integer.MAX_VALUE - queue.remove().intValue();
        states.set(node, states.get(node) + 1);
        return node;
    }
}
