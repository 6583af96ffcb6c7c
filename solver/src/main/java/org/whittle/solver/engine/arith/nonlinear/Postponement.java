package org.whittle.solver.engine.arith.nonlinear;

/**
 * Refining products need never end, while another theory may refute the assignment at once, or have an instance to add.
 * So now and then the others go first, with values that are not yet right: often while they find something to do, and
 * ever more seldom while they do not.
 */
final class Postponement {
    private static final int FIRST_GAP = 4;
    private static final int SHORTEST_GAP = 2;
    private static final int LONGEST_GAP = 64;

    private int gap = FIRST_GAP;
    private int rounds;
    private boolean isPending;

    /** A final check begins. */
    void begin() {
        gap = isPending ? SHORTEST_GAP : gap;
        isPending = false;
    }

    /** Counts a round, and tells whether it is left to the others. */
    boolean isDue() {
        isPending = ++rounds > gap;
        rounds = isPending ? 0 : rounds;
        return isPending;
    }

    /** All the others have accepted. Tells whether they went first. */
    boolean end() {
        boolean wasPending = isPending;
        gap = isPending ? Math.min(LONGEST_GAP, 2 * gap) : gap;
        isPending = false;
        return wasPending;
    }
}
