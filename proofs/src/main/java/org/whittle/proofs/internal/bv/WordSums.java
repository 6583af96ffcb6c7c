package org.whittle.proofs.internal.bv;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.arith.MonomialSum;
import org.whittle.proofs.internal.arith.SumReader;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.model.BitVecValue;

/** Reads vectors as polynomials, whose coefficients count modulo two to the width. */
final class WordSums extends SumReader {
    WordSums(TermSet opaque) {
        super(opaque);
    }

    /** One vector minus another, with the least coefficients that are not negative. */
    MonomialSum reduced(Term minuend, Term subtrahend, int sign) {
        return difference(minuend, subtrahend)
                .map(coefficient -> wrapped(coefficient.multiply(Rational.of(sign)), minuend));
    }

    static Rational wrapped(Rational integer, Term vector) {
        return Rational.of(
                integer.numerator().mod(BigInteger.ONE.shiftLeft(vector.sort().width())));
    }

    @Override
    protected @Nullable Rational numberOf(Term term) {
        return term.operator() instanceof BitVecValue value ? Rational.of(value.signed()) : null;
    }

    @Override
    protected boolean spread(Term term, Rational given) {
        int width = term.sort().width();
        Rational weight = given.isSmall() ? given : wrapped(given, term);
        if (term.operator() instanceof BitVecValue value) {
            add(Rational.of(value.signed()).multiply(weight));
        } else if (term.is(BitVectorOp.BV_ADD)) {
            term.arguments().forEach(summand -> add(summand, weight));
        } else if (term.is(BitVectorOp.BV_SUB)) {
            add(term.argument(0), weight);
            add(term.argument(1), weight.negate());
        } else if (term.is(BitVectorOp.BV_NEG) || term.is(BitVectorOp.BV_NOT)) {
            add(term.argument(0), weight.negate());
            add(term.is(BitVectorOp.BV_NOT) ? weight.negate() : Rational.ZERO);
        } else if (term.is(BitVectorOp.BV_SHL) && term.argument(1).operator() instanceof BitVecValue distance) {
            add(
                    term.argument(0),
                    weight.multiply(power(
                            distance.unsigned().min(BigInteger.valueOf(width)).intValue())));
        } else if (isShifted(term)) {
            add(
                    term.argument(0).argument(0),
                    weight.multiply(power(term.argument(1).sort().width())));
        } else {
            return term.is(BitVectorOp.BV_MUL) && addProduct(term, weight);
        }
        return true;
    }

    /** The low bits of an equally wide vector, followed by zeros. */
    private static boolean isShifted(Term term) {
        return term.is(BitVectorOp.CONCAT)
                && term.arity() == 2
                && term.argument(1).operator() instanceof BitVecValue low
                && low.isZero()
                && term.argument(0).is(BitVectorOp.EXTRACT)
                && term.argument(0).index(1) == 0
                && term.argument(0).argument(0).sort() == term.sort();
    }

    static Rational power(int exponent) {
        return Rational.of(BigInteger.ONE.shiftLeft(exponent));
    }
}
