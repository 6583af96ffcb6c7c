package org.whittle.terms.internal.arith;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.Numerals;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.Value;

/** The integers and the reals. */
public final class NumberSort extends SortKind {
    public static final SortKind INT = new NumberSort("Int", Feature.INTEGERS);
    public static final SortKind REAL = new NumberSort("Real", Feature.REALS);

    private NumberSort(String name, Feature feature) {
        super(Theory.ARITH, name, 0, 0, feature);
    }

    @Override
    public Sort instance(int[] indices, Sort[] arguments) {
        return sort();
    }

    private Sort sort() {
        return this == INT ? Sort.INT : Sort.REAL;
    }

    @Override
    public long size(Sort sort, Domains domains) {
        return Domains.MANY;
    }

    @Override
    public Value valueAt(Sort sort, long ordinal, Domains domains) {
        return NumberValue.of(Rational.of(ordinal), sort);
    }

    @Override
    public boolean isScalar() {
        return true;
    }

    /** A numeral is a literal of both sorts, and a decimal only of the reals. */
    @Override
    public @Nullable Value literal(String token) {
        boolean fits = token.charAt(0) >= '0' && token.charAt(0) <= '9' && (this == REAL || token.indexOf('.') < 0);
        return fits ? NumberValue.of(Numerals.decimal(token), sort()) : null;
    }

    @Override
    public int compare(Value left, Value right) {
        return left instanceof NumberValue one && right instanceof NumberValue another
                ? one.rational().compareTo(another.rational())
                : AlgebraicValues.compare(left, right, Budget.unlimited());
    }
}
