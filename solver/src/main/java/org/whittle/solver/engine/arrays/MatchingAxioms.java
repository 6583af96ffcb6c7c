package org.whittle.solver.engine.arrays;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.terms.Quantifier;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arrays.ArrayOp;

/**
 * The axioms of arrays, with patterns. The theory adds a lemma only where reads disagree, so a read of {@code store(a,
 * i, v)} at {@code j} need never make the term {@code a[j]}; but a quantifier about {@code a} waits for just that.
 */
final class MatchingAxioms {
    private final Map<Sort, List<Term>> ofStores = new HashMap<>();
    private final Map<Sort, List<Term>> ofConstants = new HashMap<>();

    List<Term> of(Term term) {
        if (term.is(ArrayOp.STORE)) {
            return ofStores.computeIfAbsent(term.sort(), MatchingAxioms::ofStore);
        }
        return term.is(ArrayOp.CONST_ARRAY)
                ? ofConstants.computeIfAbsent(term.sort(), unused -> ofConstant(term))
                : List.of();
    }

    private static List<Term> ofStore(Sort sort) {
        Term array = Symbol.constant("a", sort).apply();
        Term written = Symbol.constant("i", sort.index()).apply();
        Term element = Symbol.constant("v", sort.element()).apply();
        Term read = Symbol.constant("j", sort.index()).apply();
        Term store = Terms.store(array, written, element);
        Term above = Terms.select(store, read);
        Term below = Terms.select(array, read);
        Quantifier elsewhere = Quantifier.forall(
                List.of(array, written, element, read), Terms.or(Terms.eq(written, read), Terms.eq(above, below)));
        return List.of(
                Quantifier.forall(List.of(array, written, element), Terms.eq(Terms.select(store, written), element))
                        .withPattern(store)
                        .withWeight(0)
                        .withId("read of own store")
                        .toTerm(),
                elsewhere
                        .withPattern(above)
                        .withWeight(0)
                        .withId("read below store")
                        .toTerm(),
                // Every read would go up every chain of stores, so this one waits for a final check.
                elsewhere
                        .withPattern(store, below)
                        .withWeight(1)
                        .withId("read above store")
                        .toTerm());
    }

    private static List<Term> ofConstant(Term example) {
        Term element = Symbol.constant("v", example.sort().element()).apply();
        Term index = Symbol.constant("j", example.sort().index()).apply();
        Term read = Terms.select(example.withArguments(element), index);
        return List.of(Quantifier.forall(List.of(element, index), Terms.eq(read, element))
                .withPattern(read)
                .withWeight(0)
                .withId("read of constant array")
                .toTerm());
    }
}
