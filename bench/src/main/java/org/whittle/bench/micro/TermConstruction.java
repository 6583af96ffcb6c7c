package org.whittle.bench.micro;

import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.integer;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/** One operation builds one binary term. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(TermConstruction.LENGTH)
public class TermConstruction extends Microbenchmark {
    static final int LENGTH = 1000;

    private final Term step = constant("x", Sort.INT);
    private final Term keptAlive = chainFrom(integer(0));
    private long lastStart;

    /** The terms die at once, so this includes clearing them out of the table. */
    @Benchmark
    public Term newTerms() {
        return chainFrom(integer(++lastStart));
    }

    @Benchmark
    public boolean knownTerms() {
        return chainFrom(integer(0)) == keptAlive;
    }

    private Term chainFrom(Term start) {
        Term sum = start;
        for (int i = 0; i < LENGTH; i++) {
            sum = add(sum, step);
        }
        return sum;
    }
}
