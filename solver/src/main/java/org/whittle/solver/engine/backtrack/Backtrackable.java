package org.whittle.solver.engine.backtrack;

/** State that can go back to an earlier point. An {@link UndoStack} calls both methods. */
public interface Backtrackable {
    /** A number that stands for the present state. */
    int mark();

    /** Goes back to a marked state. It is called at every pop, changed or not, and may get one mark several times. */
    void undoTo(int mark);
}
