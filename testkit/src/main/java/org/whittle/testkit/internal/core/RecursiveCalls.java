package org.whittle.testkit.internal.core;

import io.vavr.collection.Array;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.TheoryGenerator;
import org.whittle.testkit.internal.generation.TheoryGenerators;

/**
 * Draws a recursive function that ends, and a call of it. The body is {@code (ite guard step base)} over the
 * signature's own symbols, so it shares them with the terms around the call.
 */
final class RecursiveCalls {
    private RecursiveCalls() {}

    static Term draw(Sort sort, RandomTerms terms, int depth) {
        Sort counted = Objects.requireNonNull(terms.anySort(other -> descent(Terms.constant("n", other)) != null));
        Term counter = Terms.constant("counter", counted);
        Term carried = terms.constant(sort);
        TheoryGenerator.Descent descent = Objects.requireNonNull(descent(counter));
        Term base = terms.operand(sort, depth);
        Term next = terms.operand(sort, 0);

        // Two functions of one name could not be printed as one script.
        Symbol pending = Symbol.function("pending", List.of(counted, sort), sort);
        Term step = terms.around(pending.apply(descent.smaller(), next));
        Term draft = Terms.ite(descent.guard(), step, base);
        String name = "rec" + Integer.toUnsignedString(31 * draft.hashCode() + carried.hashCode(), Character.MAX_RADIX);
        Symbol signature = Symbol.function(name, pending.domain(), sort);
        Term body = draft.transform(part -> part.is(pending) ? signature.apply(part.argumentArray()) : part);

        return RecursiveFunction.define(signature, Array.of(counter, carried), body)
                .apply(terms.operand(counted, depth), terms.operand(sort, depth));
    }

    private static TheoryGenerator.@Nullable Descent descent(Term parameter) {
        return TheoryGenerators.of(parameter.sort()).descent(parameter);
    }
}
