package org.whittle.solver;

/** One {@link Solver#push}, for try-with-resources. */
public final class Scope implements AutoCloseable {
    private final Solver solver;
    private final int depth;

    Scope(Solver solver, int depth) {
        this.solver = solver;
        this.depth = depth;
    }

    /** Pops this scope and any that are still open inside it. It does nothing if this one was popped already. */
    @Override
    public void close() {
        while (solver.isOpen(this, depth)) {
            solver.pop();
        }
    }
}
