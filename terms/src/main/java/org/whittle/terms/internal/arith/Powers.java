package org.whittle.terms.internal.arith;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.ImplicitFunctions;
import org.whittle.terms.internal.theory.Use;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.Value;

/** Writes a power with a known exponent as a product. */
public final class Powers {
    /** The normal form of a product lists every factor. */
    public static final int MAX_EXPONENT = 1 << 16;

    private static final int MAX_FRACTION_PART = 100;

    private Powers() {}

    /** By squaring, so the term's graph is logarithmic in the exponent. */
    public static Term of(Term base, int exponent) {
        if (!base.sort().isNumeric() || exponent < 0 || exponent > MAX_EXPONENT) {
            throw new SortException("a power needs a number and an exponent from 0 to " + MAX_EXPONENT + ", not "
                    + base.sort() + " and " + exponent);
        }
        Term power = exponent == 0 ? Terms.number(Rational.ONE, base.sort()) : base;
        for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
            power = (exponent & bit) == 0 ? Terms.mul(power, power) : Terms.mul(power, power, base);
        }
        return power;
    }

    /** The value of the second argument, which may be any expression over literals. */
    static int exponent(Use use) {
        Value value = Model.empty().evaluate(use.arguments()[1]).getOrNull();
        if (!(value instanceof NumberValue number) || !number.rational().isInteger()) {
            throw new SortException(
                    "the exponent of '" + use.name() + "' must be a whole number, not an unknown or a fraction");
        }
        if (number.integer().abs().compareTo(BigInteger.valueOf(MAX_EXPONENT)) > 0) {
            throw new SortException("an exponent is at most " + MAX_EXPONENT + " in magnitude");
        }
        return number.integer().intValue();
    }

    /** The value of a power of a positive fraction whose exponent is a fraction; null for any other power. */
    static @Nullable Term rootOfLiteral(Use use) {
        Rational exponent = literalValue(use.arguments()[1]);
        Rational base = exponent == null || exponent.isInteger() ? null : literalValue(use.arguments()[0]);
        if (exponent == null || base == null || base.signum() <= 0) {
            return null;
        }
        if (exponent.numerator().abs().max(exponent.denominator()).compareTo(BigInteger.valueOf(MAX_FRACTION_PART))
                > 0) {
            throw new SortException("the parts of a fraction in an exponent are at most " + MAX_FRACTION_PART);
        }
        base = exponent.signum() < 0 ? base.reciprocal() : base;
        int power = exponent.numerator().abs().intValue();
        int degree = exponent.denominator().intValue();
        List<BigInteger> polynomial = new ArrayList<>(Collections.nCopies(degree + 1, BigInteger.ZERO));
        polynomial.set(0, base.numerator().pow(power).negate());
        polynomial.set(degree, base.denominator().pow(power));
        return RootObjects.root(polynomial, 2 - degree % 2).term();
    }

    private static @Nullable Rational literalValue(Term term) {
        return Model.empty().evaluate(term).getOrNull() instanceof NumberValue number ? number.rational() : null;
    }

    /** Whether the term is an expression over literals that is not zero. */
    static boolean isNonZero(Term base) {
        return Model.empty().evaluate(base).getOrNull() instanceof NumberValue number
                && number.rational().signum() != 0;
    }

    /** A real that each model fixes, as in Z3 one for each sort of base. */
    static Term zeroToTheZeroth(Sort base) {
        return ImplicitFunctions.constant(base == Sort.INT ? "(^ 0 0)" : "(^ 0.0 0.0)", Sort.REAL)
                .apply();
    }
}
