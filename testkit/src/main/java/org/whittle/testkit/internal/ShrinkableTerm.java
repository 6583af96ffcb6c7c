package org.whittle.testkit.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Op;

/** A term that jqwik can shrink, by replacing a subterm with one of its own parts, or by dropping an argument. */
public final class ShrinkableTerm implements Shrinkable<Term> {
    private final Term term;

    public ShrinkableTerm(Term term) {
        this.term = term;
    }

    @Override
    public Term value() {
        return term;
    }

    @Override
    public Stream<Shrinkable<Term>> shrink() {
        List<Term> largestFirst = Subterms.of(term);
        Collections.reverse(largestFirst);
        long size = size(term);
        return largestFirst.stream()
                .flatMap(part -> simpler(part).stream().map(replacement -> term.substitute(part, replacement)))
                .filter(candidate -> size(candidate) < size)
                .distinct()
                .map(ShrinkableTerm::new);
    }

    private static List<Term> simpler(Term part) {
        List<Term> simpler = new ArrayList<>();
        if (part.arity() == 0 || part.looseVariables() > 0) {
            return simpler;
        }
        for (Term inner : Subterms.of(part)) {
            if (inner != part && inner.sort() == part.sort() && inner.looseVariables() == 0) {
                simpler.add(inner);
            }
        }
        if (part.sort().isBool()) {
            simpler.addAll(List.of(Terms.TRUE, Terms.FALSE));
        }
        if (part.arity() > 2 && Op.of(part).isCommutative()) {
            for (int i = 0; i < part.arity(); i++) {
                simpler.add(part.withArguments(part.arguments().removeAt(i).toJavaArray(Term[]::new)));
            }
        }
        return simpler;
    }

    private static long size(Term term) {
        return Subterms.of(term).stream().mapToLong(Term::arity).sum();
    }

    @Override
    public ShrinkingDistance distance() {
        return ShrinkingDistance.of(size(term));
    }
}
