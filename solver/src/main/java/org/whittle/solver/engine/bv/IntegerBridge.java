package org.whittle.solver.engine.bv;

import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.extract;
import static org.whittle.terms.BitVectors.unsignedToInt;
import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.ge;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.le;
import static org.whittle.terms.Terms.mod;
import static org.whittle.terms.Terms.mul;

import java.math.BigInteger;
import org.whittle.solver.engine.LemmaKind;
import org.whittle.solver.engine.TheoryContext;
import org.whittle.solver.engine.sat.Literals;
import org.whittle.terms.Reason;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Op;

/**
 * Defines the conversions between bit-vectors and integers by lemmas. The integer of a vector is a weighted sum of
 * digits, each an integer between 0 and 1 that is tied to one bit; the other conversions are defined through it.
 */
final class IntegerBridge {
    /** The weights of a vector's digits take memory quadratic in its width. */
    private static final int WIDEST = 4096;

    static final Reason TOO_WIDE =
            Reason.incomplete("a conversion between an integer and a bit-vector of more than " + WIDEST + " bits");

    private final TheoryContext context;

    IntegerBridge(TheoryContext context) {
        this.context = context;
    }

    static boolean canDefine(Term conversion) {
        return width(conversion) <= WIDEST;
    }

    private static int width(Term conversion) {
        return (conversion.sort().isBitVec() ? conversion : conversion.argument(0))
                .sort()
                .width();
    }

    void define(Term conversion) {
        Term argument = conversion.argument(0);
        BigInteger modulus = BigInteger.ONE.shiftLeft(width(conversion));
        if (Op.of(conversion) == Op.INT_TO_BV) {
            require(eq(unsignedToInt(conversion), mod(argument, integer(modulus))));
        } else if (Op.of(conversion) == Op.UBV_TO_INT) {
            require(eq(conversion, weightedDigits(argument)));
            require(ge(conversion, integer(0)));
            require(le(conversion, integer(modulus.subtract(BigInteger.ONE))));
        } else {
            Term sign = digit(argument, width(conversion) - 1);
            require(eq(conversion, add(unsignedToInt(argument), mul(integer(modulus.negate()), sign))));
        }
    }

    private Term weightedDigits(Term vector) {
        Term[] summands = new Term[vector.sort().width()];
        for (int i = 0; i < summands.length; i++) {
            summands[i] = mul(integer(BigInteger.ONE.shiftLeft(i)), digit(vector, i));
        }
        return add(summands);
    }

    private Term digit(Term vector, int position) {
        Term digit = context.witness("digit", Sort.INT);
        require(ge(digit, integer(0)));
        require(le(digit, integer(1)));
        int isSet = context.literal(eq(extract(position, position, vector), bitVec(1, 1)));
        int isOne = context.literal(ge(digit, integer(1)));
        context.lemma(LemmaKind.DEFINITION, Literals.negate(isSet), isOne);
        context.lemma(LemmaKind.DEFINITION, isSet, Literals.negate(isOne));
        return digit;
    }

    private void require(Term fact) {
        context.lemma(LemmaKind.DEFINITION, context.literal(fact));
    }
}
