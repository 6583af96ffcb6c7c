package org.whittle.solver;

/** The assertions and assumptions contradict each other. */
public final class Unsat implements Result {
    private final Core core;

    Unsat(Core core) {
        this.core = core;
    }

    public Core core() {
        return core;
    }

    @Override
    public String toString() {
        return "unsat";
    }
}
