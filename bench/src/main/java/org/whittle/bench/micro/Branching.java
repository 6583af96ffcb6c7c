package org.whittle.bench.micro;

import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvAdd;
import static org.whittle.terms.BitVectors.bvUlt;
import static org.whittle.terms.BitVectors.zeroExtend;
import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.lt;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/** One operation goes down a path, with a check at each level, and returns the number of checks that found a model. */
public class Branching extends Microbenchmark {
    static final int DEPTH = 100;

    /** The conditions: on neighbouring bytes, on neighbouring integers, or definitions that leave nothing to search. */
    @Param({"bytes", "integers", "definitions"})
    public String kind = "bytes";

    private final List<Term> path = new ArrayList<>();

    @Setup
    public void buildPath() {
        Random random = new Random(1);
        for (int level = 0; level < DEPTH; level++) {
            int bound = random.nextInt(1, 200);
            path.add(
                    switch (kind) {
                        case "bytes" -> bvUlt(bvAdd(inputByte(level), inputByte(level + 1)), bitVec(bound, 32));
                        case "integers" ->
                            lt(add(number(level), integer(bound)), add(number(level + 1), number(level / 2)));
                        default -> eq(number(level + 1), add(number(level), integer(bound)));
                    });
        }
    }

    private static Term inputByte(int position) {
        return zeroExtend(24, constant("input" + position, Sort.bitVec(8)));
    }

    private static Term number(int position) {
        return constant("n" + position, Sort.INT);
    }

    @Benchmark
    public int push() {
        Solver solver = Solver.create();
        int feasible = 0;
        for (Term condition : path) {
            solver.push();
            solver.add(condition);
            feasible += solver.check() instanceof Sat ? 1 : 0;
        }
        return feasible;
    }

    @Benchmark
    public int fork() {
        Solver solver = Solver.create();
        int feasible = 0;
        for (Term condition : path) {
            solver = solver.fork();
            solver.add(condition);
            feasible += solver.check() instanceof Sat ? 1 : 0;
        }
        return feasible;
    }
}
