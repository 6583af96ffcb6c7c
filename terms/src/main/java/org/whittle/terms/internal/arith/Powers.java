package org.whittle.terms.internal.arith;

import java.math.BigInteger;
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
