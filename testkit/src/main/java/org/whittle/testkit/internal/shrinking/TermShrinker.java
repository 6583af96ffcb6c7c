package org.whittle.testkit.internal.shrinking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ShrinkingDistance;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.Subterms;
import org.whittle.testkit.internal.generation.TheoryGenerator;
import org.whittle.testkit.internal.generation.TheoryGenerators;

/** Takes a term to fewer operators, then to fewer symbols, then to smaller literals. Its sort stays. */
public enum TermShrinker implements Shrinker<Term> {
    TERMS;

    @Override
    public Stream<Term> simpler(Term term) {
        List<Term> largestFirst = Subterms.of(term);
        Collections.reverse(largestFirst);
        ShrinkingDistance distance = distance(term);
        Stream<Term> smaller = largestFirst.stream()
                .filter(part -> part.looseVariables() == 0)
                .flatMap(part -> standIns(part, largestFirst).map(other -> term.substitute(part, other)))
                .filter(candidate -> distance(candidate).compareTo(distance) < 0);
        Stream<Term> plainer = largestFirst.stream().filter(Term::isValue).flatMap(literal -> ValueShrinker.VALUES
                .simpler((Value) literal.operator())
                .map(value -> term.substitute(literal, value.term())));
        return Stream.concat(smaller, plainer).distinct();
    }

    private static Stream<Term> standIns(Term part, List<Term> all) {
        Sort sort = part.sort();
        List<Term> others = new ArrayList<>();
        if (part.isValue()) {
            return Stream.empty();
        }
        for (Term inner : part.isConstant() ? all : Subterms.of(part)) {
            if (inner.sort() == sort && inner.looseVariables() == 0 && inner.height() <= part.height()) {
                others.add(inner);
            }
        }
        TheoryGenerator theory = TheoryGenerators.of(sort);
        if (theory.hasLiterals(sort)) {
            theory.edgeValues(sort).stream().limit(2).forEach(value -> others.add(value.term()));
        }
        if (part.arity() > 2 && Op.of(part).isCommutative()) {
            for (int i = 0; i < part.arity(); i++) {
                others.add(part.withArguments(part.arguments().removeAt(i).toJavaArray(Term[]::new)));
            }
        }
        return others.stream().filter(other -> other != part);
    }

    @Override
    public ShrinkingDistance distance(Term term) {
        List<Term> parts = Subterms.of(term);
        return ShrinkingDistance.of(
                parts.stream().mapToLong(Term::arity).sum(),
                parts.stream().filter(Term::isConstant).count());
    }
}
