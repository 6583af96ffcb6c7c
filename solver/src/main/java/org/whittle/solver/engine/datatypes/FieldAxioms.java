package org.whittle.solver.engine.datatypes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.terms.Constructor;
import org.whittle.terms.Quantifier;
import org.whittle.terms.Selector;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/**
 * The axioms that give a constructed value its selector terms. The theory needs none of them, but the pattern {@code
 * size(tail(l))} matches {@code size(t)} only once {@code tail(cons(h, t))} is a term.
 */
final class FieldAxioms {
    private final Map<Constructor, List<Term>> known = new HashMap<>();

    List<Term> of(Constructor constructor) {
        return known.computeIfAbsent(constructor, FieldAxioms::create);
    }

    private static List<Term> create(Constructor constructor) {
        List<Term> fields = new ArrayList<>();
        for (Selector selector : constructor.selectors()) {
            fields.add(
                    Symbol.constant("field" + fields.size(), selector.range()).apply());
        }
        Term value = constructor.apply(fields.toArray(new Term[0]));
        List<Term> equations = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            equations.add(Terms.eq(constructor.selectors().get(i).apply(value), fields.get(i)));
        }
        return List.of(Quantifier.forall(fields, Terms.and(equations))
                .withPattern(value)
                .withWeight(0)
                .withId("fields of constructor")
                .toTerm());
    }
}
