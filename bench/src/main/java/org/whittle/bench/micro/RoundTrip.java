package org.whittle.bench.micro;

import org.openjdk.jmh.annotations.Benchmark;
import org.whittle.bench.workload.SmallQueries;
import org.whittle.solver.Result;
import org.whittle.solver.Solver;

/** One operation pushes, asserts a small query, checks and pops, on a solver that lives on. */
public class RoundTrip extends Microbenchmark {
    private static final int QUERIES = 1 << 20;

    final SmallQueries queries = new SmallQueries(QUERIES);
    private final Solver solver = SmallQueries.newSolver();
    private int next;

    @Benchmark
    public Result pushCheckPop() {
        Result result = queries.ask(solver, next);
        next = (next + 1) % QUERIES;
        return result;
    }
}
