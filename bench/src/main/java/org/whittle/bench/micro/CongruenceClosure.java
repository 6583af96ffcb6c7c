package org.whittle.bench.micro;

import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.not;
import static org.whittle.terms.Terms.or;

import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/**
 * One operation refutes a chain of diamonds. Each link makes {@code x(i+1)} equal to {@code f(x(i))} by one of two
 * detours, so the search merges, explains and undoes congruences all along the chain.
 */
public class CongruenceClosure extends Microbenchmark {
    private static final int LINKS = 10;
    private static final Sort NODE = Sort.uninterpreted("Node");
    private static final Symbol F = Symbol.function("f", List.of(NODE), NODE);

    private final List<Term> formulas = new ArrayList<>();

    public CongruenceClosure() {
        Term reached = constant("x0", NODE);
        Term iterated = reached;
        for (int link = 1; link <= LINKS; link++) {
            Term next = constant("x" + link, NODE);
            formulas.add(or(detour(reached, "y" + link, next), detour(reached, "z" + link, next)));
            reached = next;
            iterated = F.apply(iterated);
        }
        formulas.add(not(eq(reached, iterated)));
    }

    private static Term detour(Term from, String through, Term to) {
        Term middle = constant(through, NODE);
        return and(eq(from, middle), eq(F.apply(middle), to));
    }

    @Benchmark
    public EngineCheck refute() {
        return EngineCheck.of(formulas);
    }
}
