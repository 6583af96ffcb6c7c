package org.whittle.solver.engine.arith.differences;

/** Finds the literals that paths in the difference graph imply. */
interface PathPropagator {
    /** Notes that a path this light implies the literal; false if the propagator has no room for the nodes. */
    boolean addCandidate(int from, int to, long weight, int literal);

    /** Removes the newest candidate, which joins these nodes. */
    void removeCandidate(int from, int to);

    /**
     * Propagates what follows from an edge that is in the graph.
     *
     * @return the work done
     */
    long add(int from, int to, long weight, int literal);

    /** A mark for {@link #truncate}. */
    default int edgeCount() {
        return 0;
    }

    /** Forgets the edges that were added since the mark. */
    default void truncate(int kept) {}
}
