package org.whittle.testkit.internal.generation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.Value;

/** Draws terms over a signature. A fifth of the subterms repeat an earlier one, since most rules need a repeat. */
public final class RandomTerms {
    /** One mention of an ambient constant changes what all others of its sort mean, so most terms should have none. */
    private static final int LEAVES_PER_AMBIENT_CONSTANT = 16;

    private static final int LARGEST_QUANTIFIED_SORT = 16;
    private static final int SMALL_LITERALS = 6;

    private final SampleSignature signature;
    private final Random random;
    private final RandomValues values;
    private final List<Term> earlier = new ArrayList<>();

    public RandomTerms(SampleSignature signature, Random random) {
        this.signature = signature;
        this.random = random;
        this.values = new RandomValues(random);
    }

    public SampleSignature signature() {
        return signature;
    }

    /** Later terms may repeat this one, and later literals lie next to its own. */
    public void favour(Term term) {
        earlier.add(term);
        values.favourLiteralsOf(term);
    }

    /** A term that is a leaf only if the depth is zero, or the sort has no operators. */
    public Term term(Sort sort, int depth) {
        Term term = depth <= 0 ? leaf(sort) : application(sort, depth - 1);
        earlier.add(term);
        return term;
    }

    /** A term of at most this depth, which may be a repeat or a leaf. */
    public Term operand(Sort sort, int depth) {
        int kind = below(10);
        Term repeated = kind < 2 ? any(earlier, term -> term.sort() == sort && term.height() <= depth) : null;
        return repeated != null ? repeated : term(sort, kind < 4 ? 0 : depth);
    }

    private Term application(Sort sort, int depth) {
        Term detour = TheoryGenerators.of(sort).detour(sort, this, depth);
        if (detour != null) {
            return detour;
        }
        Production production = sort.isBool() ? between(comparedSort(depth), sort) : giving(sort);
        return production == null ? leaf(sort) : application(production, depth);
    }

    /** Connectives are mostly near the top, since atoms below them would have no depth left. */
    private Sort comparedSort(int depth) {
        Sort sort = anySort(candidate -> !candidate.isBool());
        return sort != null && below(depth < 2 ? 8 : 2) > 0 ? sort : Sort.BOOL;
    }

    /** The production over arguments of at most about this depth, drawn as its theory wants. */
    public Term application(Production production, int depth) {
        return TheoryGenerators.of(production.family().theory()).application(production, this, depth);
    }

    public Term anyArguments(Production production, int depth) {
        return production
                .operator()
                .apply(argumentSorts(production).stream()
                        .map(sort -> operand(sort, depth))
                        .toArray(Term[]::new));
    }

    /** The production's own, and perhaps more if it takes any number. */
    public List<Sort> argumentSorts(Production production) {
        List<Sort> sorts = new ArrayList<>(production.arguments());
        Op.Shape shape = production.family().shape();
        boolean grows =
                shape == Op.Shape.PAIRWISE || (shape == Op.Shape.ASSOCIATIVE && sorts.get(0) == production.result());
        if (grows && below(3) == 0) {
            sorts.addAll(Collections.nCopies(1 + below(2), sorts.get(0)));
        }
        return sorts;
    }

    /** A production of this sort; null if there is none. */
    public @Nullable Production giving(Sort result) {
        return signature.giving(result).pick(random);
    }

    /** A production that gives the one sort and takes the other; null if there is none. */
    public @Nullable Production between(Sort argument, Sort result) {
        return signature.giving(result, argument).pick(random);
    }

    /** One operator over leaves and, in place of a leaf that is no literal, this term; or else the term itself. */
    public Term around(Term inner) {
        Production production = between(inner.sort(), inner.sort());
        if (production == null || production.family().shape() == Op.Shape.BINDER) {
            return inner;
        }
        Term outer = application(production, 0);
        Term replaced = any(outer.arguments().asJava(), leaf -> leaf.sort() == inner.sort() && !leaf.isValue());
        return replaced == null ? inner : outer.substitute(replaced, inner);
    }

    /** A comparison of two terms of one sort, which is an equation at least a third of the time. */
    public Term relation(Term left, Term right) {
        Production production = below(3) == 0 || left.sort().isBool() ? null : between(left.sort(), Sort.BOOL);
        return production != null && production.arguments().equals(List.of(left.sort(), right.sort()))
                ? production.operator().apply(left, right)
                : Terms.eq(left, right);
    }

    public Term leaf(Sort sort) {
        if (hasLiterals(sort) && below(sort.isBool() ? 12 : 3) == 0) {
            return literal(sort);
        }
        Symbol ambient = any(signature.ambientSymbols(), symbol -> symbol.range() == sort);
        return ambient != null && below(LEAVES_PER_AMBIENT_CONSTANT) == 0 ? ambient.apply() : constant(sort);
    }

    private static boolean hasLiterals(Sort sort) {
        return TheoryGenerators.of(sort).hasLiterals(sort);
    }

    public Term literal(Sort sort) {
        return values.value(sort).term();
    }

    /** One of a few literals, so that two are often equal or adjacent; any leaf if the sort has none. */
    public Term smallLiteral(Sort sort) {
        if (!hasLiterals(sort)) {
            return leaf(sort);
        }
        List<Value> edges = TheoryGenerators.of(sort).edgeValues(sort);
        return edges.get(below(Math.min(edges.size(), SMALL_LITERALS))).term();
    }

    /** A declared constant; a literal if the sort is not in the signature. */
    public Term constant(Sort sort) {
        Symbol constant = any(signature.declaredSymbols(), symbol -> symbol.arity() == 0 && symbol.range() == sort);
        return constant == null ? literal(sort) : constant.apply();
    }

    /** A constant whose sort the evaluator can run through. */
    public Term quantifiable() {
        Sort small = anySort(RandomTerms::isQuantifiable);
        return constant(small == null ? Sort.BOOL : small);
    }

    public static boolean isQuantifiable(Sort sort) {
        return Domains.smallest().size(sort) <= LARGEST_QUANTIFIED_SORT;
    }

    public @Nullable Sort anySort(Predicate<Sort> fits) {
        return any(signature.sorts(), fits);
    }

    public <T> @Nullable T any(List<T> candidates, Predicate<T> fits) {
        List<T> fitting = candidates.stream().filter(fits).toList();
        return fitting.isEmpty() ? null : fitting.get(below(fitting.size()));
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }
}
