package org.whittle.proofs.internal.arith;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;

/** A polynomial with rational coefficients. A monomial is a sorted list of terms, and the empty one is the constant's. */
public final class MonomialSum {
    private static final List<Term> ONE = List.of();

    private final Map<List<Term>, Rational> summands = new LinkedHashMap<>();

    /** The summands but the constant, in a new map. */
    public Map<List<Term>, Rational> unknowns() {
        Map<List<Term>, Rational> unknowns = new LinkedHashMap<>(summands);
        unknowns.remove(ONE);
        return unknowns;
    }

    public Rational constant() {
        return summands.getOrDefault(ONE, Rational.ZERO);
    }

    public boolean isConstant() {
        return summands.size() == (summands.containsKey(ONE) ? 1 : 0);
    }

    int size() {
        return summands.size();
    }

    public void add(Rational number) {
        add(ONE, number);
    }

    void add(List<Term> monomial, Rational coefficient) {
        Rational sum = summands.getOrDefault(monomial, Rational.ZERO).add(coefficient);
        if (sum.isZero()) {
            summands.remove(monomial);
        } else {
            summands.put(monomial, sum);
        }
    }

    void add(MonomialSum other, Rational factor) {
        other.summands.forEach((monomial, coefficient) -> add(monomial, coefficient.multiply(factor)));
    }

    MonomialSum times(MonomialSum other) {
        MonomialSum product = new MonomialSum();
        summands.forEach((left, first) -> other.summands.forEach((right, second) -> {
            List<Term> factors = new ArrayList<>(left);
            factors.addAll(right);
            Collections.sort(factors);
            product.add(factors, first.multiply(second));
        }));
        return product;
    }

    /** The sum with each coefficient changed. */
    public MonomialSum map(UnaryOperator<Rational> change) {
        MonomialSum changed = new MonomialSum();
        summands.forEach((monomial, coefficient) -> changed.add(monomial, change.apply(coefficient)));
        return changed;
    }

    int degree() {
        return summands.keySet().stream().mapToInt(List::size).max().orElse(0);
    }

    public boolean isZero() {
        return summands.isEmpty();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MonomialSum that && summands.equals(that.summands);
    }

    @Override
    public int hashCode() {
        return summands.hashCode();
    }
}
