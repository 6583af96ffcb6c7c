package org.whittle.tactics.internal.choices;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Rational;

/**
 * That an integer is an offset plus some multiple of a stride, for some reasons. With a power of two as the stride, these
 * are its known low bits. A stride of zero gives the value itself.
 */
record Congruence(Rational stride, Rational offset, Dependencies reasons) {
    static final Congruence ANY = new Congruence(Rational.ONE, Rational.ZERO, Dependencies.NONE);

    /** A chain that multiplies would otherwise give ever longer numbers. */
    private static final int LONGEST_STRIDE = 64;

    static Congruence of(Affine sum) {
        Rational stride = Rational.ZERO;
        Rational offset = sum.constant();
        Dependencies reasons = sum.reasons();
        for (int i = sum.size() - 1; i >= 0; i--) {
            Congruence part = sum.quantity(i).congruence;
            Rational factor = sum.factor(i);
            stride = gcd(stride, part.stride.multiply(factor));
            if (!sum.quantity(i).integer || !factor.isInteger() || stride.isOne()) {
                return ANY;
            }
            offset = offset.add(part.offset.multiply(factor));
            reasons = reasons.join(part.reasons);
        }
        return offset.isInteger() ? new Congruence(stride, offset, reasons) : ANY;
    }

    /** What holds of a choice between the two. */
    Congruence hull(Congruence other) {
        Rational common = gcd(gcd(stride, other.stride), offset.subtract(other.offset));
        if (common.isOne() || common.numerator().bitLength() > LONGEST_STRIDE) {
            return ANY;
        }
        return new Congruence(common, common.isZero() ? offset : modulo(offset, common), reasons.join(other.reasons));
    }

    /** The remainder by a positive whole number; null if it is not fixed. */
    @Nullable
    Affine remainder(Rational divisor) {
        return this != ANY && modulo(stride, divisor).isZero()
                ? Affine.of(modulo(offset, divisor)).because(reasons)
                : null;
    }

    boolean excludesZero() {
        return !(stride.isZero() ? offset : modulo(offset, stride)).isZero();
    }

    private static Rational gcd(Rational one, Rational other) {
        return one.isZero()
                ? other.abs()
                : other.isZero() ? one.abs() : one.abs().gcd(other.abs());
    }

    private static Rational modulo(Rational number, Rational divisor) {
        return number.subtract(number.divide(divisor).floor().multiply(divisor));
    }
}
