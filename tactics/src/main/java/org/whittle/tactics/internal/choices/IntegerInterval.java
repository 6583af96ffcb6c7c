package org.whittle.tactics.internal.choices;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Rational;

/** The least and greatest value of an integer, and the assertions that keep it between them. */
public record IntegerInterval(Rational least, Rational greatest, Dependencies reasons) {
    /** From bounds on an integer and on its negation; null unless there are both. */
    public static @Nullable IntegerInterval of(@Nullable UpperBound upper, @Nullable UpperBound lower) {
        return upper == null || lower == null
                ? null
                : new IntegerInterval(
                        lower.limit().floor().negate(),
                        upper.limit().floor(),
                        upper.dependencies().join(lower.dependencies()));
    }

    /** The floor of each value over a positive divisor, if they all have the same. */
    public @Nullable Rational quotient(Rational divisor) {
        Rational quotient = least.divide(divisor).floor();
        return quotient.equals(greatest.divide(divisor).floor()) ? quotient : null;
    }

    public boolean isSigned() {
        return least.signum() < 0;
    }

    /** The bits that hold each value, with a sign if one is negative. */
    public int width() {
        int bits = Math.max(least.numerator().bitLength(), greatest.numerator().bitLength());
        return isSigned() ? bits + 1 : Math.max(1, bits);
    }
}
