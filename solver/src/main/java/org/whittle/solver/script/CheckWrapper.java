package org.whittle.solver.script;

import java.util.function.Supplier;
import org.whittle.solver.Result;
import org.whittle.solver.Solver;

/** Stands around each check of a script, to trace it, time it or interrupt it. */
@FunctionalInterface
public interface CheckWrapper {
    /** Calls the check once, and returns its result. An {@link java.io.UncheckedIOException} ends the script. */
    Result run(Solver solver, Supplier<Result> check);
}
