package org.whittle.terms.internal.sets;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.Value;

/** Places whole numbers, bit-vectors and abstract elements on the integers, so that a set can hold runs of them. */
public final class Ranks {
    private Ranks() {}

    public static boolean hasRankedValues(Sort sort) {
        return sort.isNumeric() || sort.isBitVec() || sort.isUninterpreted();
    }

    public static boolean isRanked(Term literal) {
        return literal.operator() instanceof Value value && of(value) != null;
    }

    /** Null for a fraction, and for a value of any other sort. */
    public static @Nullable BigInteger of(Value value) {
        if (value instanceof NumberValue number) {
            return number.rational().isInteger() ? number.integer() : null;
        }
        if (value instanceof BitVecValue bits) {
            return bits.unsigned();
        }
        return value instanceof ElementValue element ? BigInteger.valueOf(element.number()) : null;
    }

    public static Value valueAt(Sort sort, BigInteger rank) {
        if (sort.isNumeric()) {
            return NumberValue.of(Rational.of(rank), sort);
        }
        return sort.isBitVec() ? BitVecValue.of(rank, sort.width()) : ElementValue.of(sort, rank.longValueExact());
    }
}
