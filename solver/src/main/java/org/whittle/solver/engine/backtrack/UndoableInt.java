package org.whittle.solver.engine.backtrack;

/** A number, such as how far a list has been read. */
public final class UndoableInt implements Backtrackable {
    private int value;

    UndoableInt() {}

    public int get() {
        return value;
    }

    public void set(int newValue) {
        value = newValue;
    }

    /** Adds one, and returns the value before. */
    public int advance() {
        return value++;
    }

    @Override
    public int mark() {
        return value;
    }

    @Override
    public void undoTo(int mark) {
        value = mark;
    }
}
