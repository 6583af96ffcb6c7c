package org.whittle.proofs.internal.arith;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.model.NumberValue;

/** Reads integers and reals as polynomials. */
final class NumberSums extends SumReader {
    NumberSums(TermSet opaque) {
        super(opaque);
    }

    @Override
    protected @Nullable Rational numberOf(Term term) {
        return term.operator() instanceof NumberValue number ? number.rational() : null;
    }

    @Override
    protected boolean spread(Term term, Rational weight) {
        if (term.operator() instanceof NumberValue number) {
            add(number.rational().multiply(weight));
        } else if (term.is(ArithOp.ADD) || term.is(ArithOp.TO_REAL)) {
            term.arguments().forEach(summand -> add(summand, weight));
        } else if (term.is(ArithOp.SUB)) {
            add(term.argument(0), weight);
            add(term.argument(1), weight.negate());
        } else if (term.is(ArithOp.NEG)) {
            add(term.argument(0), weight.negate());
        } else if (term.is(ArithOp.REAL_DIV)) {
            MonomialSum divisor = readApart(term.argument(1));
            if (divisor == null || !divisor.isConstant() || divisor.isZero()) {
                return false;
            }
            add(term.argument(0), weight.divide(divisor.constant()));
        } else {
            return term.is(ArithOp.MUL) && addProduct(term, weight);
        }
        return true;
    }
}
