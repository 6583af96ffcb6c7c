package org.whittle.bench.micro;

import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.le;
import static org.whittle.terms.Terms.mul;
import static org.whittle.terms.Terms.real;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/**
 * One operation solves a system of inequalities over the reals. They all pass close to one point far from the origin, so
 * there is a solution, and only pivoting finds it.
 */
public class Pivoting extends Microbenchmark {
    private static final int UNKNOWNS = 30;
    private static final int ROWS = 70;
    private static final int ROW_LENGTH = 4;

    private final List<Term> formulas = new ArrayList<>();

    public Pivoting() {
        Random random = new Random(1);
        int[] solution = random.ints(UNKNOWNS, -100, 100).toArray();
        for (int row = 0; row < ROWS; row++) {
            List<Term> summands = new ArrayList<>();
            long bound = random.nextInt(5);
            for (int unknown :
                    random.ints(0, UNKNOWNS).distinct().limit(ROW_LENGTH).toArray()) {
                long coefficient = random.nextInt(1, 4) * (random.nextBoolean() ? 1L : -1L);
                summands.add(mul(real(coefficient), constant("x" + unknown, Sort.REAL)));
                bound += coefficient * solution[unknown];
            }
            formulas.add(le(add(summands), real(bound)));
        }
    }

    @Benchmark
    public EngineCheck solve() {
        return EngineCheck.of(formulas);
    }
}
