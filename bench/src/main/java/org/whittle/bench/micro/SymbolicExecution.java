package org.whittle.bench.micro;

import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvAdd;
import static org.whittle.terms.BitVectors.bvUlt;
import static org.whittle.terms.BitVectors.zeroExtend;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.not;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/**
 * One operation follows a path through a parser of bytes, and asks at each branch whether the other side can be reached.
 * Like many executors it keeps nothing in the solver: each query sends the whole path so far, in a new scope.
 */
public class SymbolicExecution extends Microbenchmark {
    static final int BYTES = 50;
    private static final int WIDTH = 32;
    private static final int TABLE_SIZE = 200;

    private final List<Term> path = new ArrayList<>();

    /** Each byte meets a test that can fail, and then a bounds check that the test has made safe. */
    public SymbolicExecution() {
        Random random = new Random(1);
        Term previous = bitVec(0, WIDTH);
        for (int i = 0; i < BYTES; i++) {
            Term current = zeroExtend(WIDTH - 8, constant("input" + i, Sort.bitVec(8)));
            path.add(bvUlt(bvAdd(previous, current), bitVec(random.nextInt(1, TABLE_SIZE), WIDTH)));
            path.add(bvUlt(current, bitVec(TABLE_SIZE, WIDTH)));
            previous = current;
        }
    }

    /** Returns the number of branches whose other side can be reached. */
    @Benchmark
    public int explore() {
        Solver solver = Solver.create();
        int reachable = 0;
        for (int branch = 0; branch < path.size(); branch++) {
            solver.push();
            path.subList(0, branch).forEach(solver::add);
            solver.add(not(path.get(branch)));
            reachable += solver.check() instanceof Sat ? 1 : 0;
            solver.pop();
        }
        return reachable;
    }
}
