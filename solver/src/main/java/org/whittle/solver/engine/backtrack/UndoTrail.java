package org.whittle.solver.engine.backtrack;

/**
 * The one trail of a search, with its two kinds of state.
 *
 * <p>Terms, atoms and variables belong to the <em>scope</em> in which they are made, at whatever decision level, and
 * live until it is popped. What follows from assigned literals belongs to a <em>level</em>. Scopes change only at level
 * 0, and a scope counts as a level too: popping it undoes every literal that was assigned since it was pushed, and those
 * that still hold are assigned again.
 */
public final class UndoTrail {
    private final UndoStack levels = new UndoStack();
    private final UndoStack scopes = new UndoStack();

    /** For state that is undone with a decision level or a scope. */
    public UndoStack levels() {
        return levels;
    }

    /** For state that is undone with a scope only, after that of its level. */
    public UndoStack scopes() {
        return scopes;
    }
}
