package org.whittle.proofs.internal.arith;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Reads terms as polynomials, from the top down and the highest first. So each is visited once with its whole weight, and
 * what cancels in a difference is not looked into. A product that would be too large stays one unknown.
 */
public abstract class SumReader {
    private static final int DEEPEST_PRODUCT = 40;
    private static final int MOST_MONOMIALS = 4096;
    private static final int HIGHEST_DEGREE = 4096;

    private final TermSet opaque;
    private final TermMap<MonomialSum> factors = new TermMap<>();
    private NavigableMap<Term, Rational> weights = new TreeMap<>();
    private MonomialSum sum = new MonomialSum();
    private int depth;

    protected SumReader(TermSet opaque) {
        this.opaque = opaque;
    }

    /** Adds a term that is an operator of the ring, through {@link #add} and {@link #addProduct}; false for any other. */
    protected abstract boolean spread(Term term, Rational weight);

    public final MonomialSum difference(Term minuend, Term subtrahend) {
        sum = new MonomialSum();
        add(minuend, Rational.ONE);
        add(subtrahend, Rational.MINUS_ONE);
        return finish();
    }

    /** Whether a formula is a {@code distinct} of terms that are the first plus different constants, after the reduction. */
    public final boolean separates(Term distinct, UnaryOperator<Rational> reduction) {
        Set<Rational> offsets = new HashSet<>();
        return distinct.is(CoreOp.DISTINCT)
                && distinct.arguments()
                        .map(member -> difference(member, distinct.argument(0)).map(reduction))
                        .forAll(offset -> offset.isConstant() && offsets.add(offset.constant()));
    }

    private MonomialSum finish() {
        for (Map.Entry<Term, Rational> next = weights.pollLastEntry(); next != null; next = weights.pollLastEntry()) {
            if (!next.getValue().isZero()
                    && (opaque.contains(next.getKey()) || !spread(next.getKey(), next.getValue()))) {
                sum.add(List.of(next.getKey()), next.getValue());
            }
        }
        return sum;
    }

    protected final void add(Term term, Rational weight) {
        weights.merge(term, weight, Rational::add);
    }

    protected final void add(Rational number) {
        sum.add(number);
    }

    /** The number that a literal is; null for any other term. */
    protected abstract @Nullable Rational numberOf(Term term);

    protected final boolean addProduct(Term product, Rational weight) {
        Rational coefficient = weight;
        List<Term> unknowns = new ArrayList<>();
        for (Term factor : product.argumentArray()) {
            Rational number = numberOf(factor);
            if (number == null) {
                unknowns.add(factor);
            } else {
                coefficient = coefficient.multiply(number);
            }
        }
        if (unknowns.size() == 1) {
            add(unknowns.get(0), coefficient);
            return true;
        }
        MonomialSum expanded = new MonomialSum();
        expanded.add(Rational.ONE);
        for (Term factor : unknowns) {
            MonomialSum next = readApart(factor);
            if (next == null
                    || (long) next.size() * expanded.size() > MOST_MONOMIALS
                    || next.degree() + expanded.degree() > HIGHEST_DEGREE) {
                return false;
            }
            expanded = expanded.times(next);
        }
        sum.add(expanded, coefficient);
        return true;
    }

    /** A factor or a divisor by itself; null if products are nested too deep. */
    protected final @Nullable MonomialSum readApart(Term term) {
        if (!factors.containsKey(term) && depth < DEEPEST_PRODUCT) {
            NavigableMap<Term, Rational> outerWeights = weights;
            MonomialSum outerSum = sum;
            weights = new TreeMap<>(Map.of(term, Rational.ONE));
            sum = new MonomialSum();
            depth++;
            factors.put(term, finish());
            depth--;
            weights = outerWeights;
            sum = outerSum;
        }
        return factors.get(term);
    }
}
