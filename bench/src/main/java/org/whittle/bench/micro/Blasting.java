package org.whittle.bench.micro;

import static org.whittle.terms.BitVectors.bvAdd;
import static org.whittle.terms.BitVectors.bvXor;
import static org.whittle.terms.BitVectors.rotateLeft;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.eq;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/**
 * One operation turns the rounds of an add-rotate-xor cipher into gates and clauses. The output is free, so the search
 * that follows has little to do.
 */
public class Blasting extends Microbenchmark {
    private static final int ROUNDS = 32;
    private static final Sort WORD = Sort.bitVec(32);

    private final List<Term> formulas;

    public Blasting() {
        Term left = constant("left", WORD);
        Term right = constant("right", WORD);
        for (int round = 0; round < ROUNDS; round++) {
            left = bvXor(bvAdd(rotateLeft(24, left), right), constant("key" + round, WORD));
            right = bvXor(rotateLeft(3, right), left);
        }
        formulas = List.of(eq(constant("output", WORD), right));
    }

    @Benchmark
    public EngineCheck blast() {
        return EngineCheck.of(formulas);
    }
}
