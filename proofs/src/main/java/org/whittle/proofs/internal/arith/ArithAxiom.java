package org.whittle.proofs.internal.arith;

import java.util.List;
import org.whittle.proofs.internal.Axiom;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;

/** What the operators on numbers mean that are no polynomials. */
public enum ArithAxiom implements Axiom {
    ANTISYMMETRY {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term left = arguments[0];
            Term right = arguments[1];
            return List.of(Terms.or(Terms.eq(left, right), Terms.lt(left, right), Terms.gt(left, right)));
        }
    },

    /** For a {@code div} or a {@code mod}: both are Euclid's, unless the divisor is zero. */
    DIVISION {
        @Override
        public List<Term> formulas(Term... arguments) {
            ProofRule.require(arguments[0].is(ArithOp.DIV) || arguments[0].is(ArithOp.MOD));
            Term dividend = arguments[0].argument(0);
            Term divisor = arguments[0].argument(1);
            Term remainder = Terms.mod(dividend, divisor);
            Term zero = Terms.integer(0);
            return List.of(
                    Terms.or(
                            Terms.eq(divisor, zero),
                            Terms.eq(dividend, Terms.add(Terms.mul(divisor, Terms.div(dividend, divisor)), remainder))),
                    Terms.or(Terms.eq(divisor, zero), Terms.ge(remainder, zero)),
                    Terms.or(Terms.le(divisor, zero), Terms.lt(remainder, divisor)),
                    Terms.or(Terms.ge(divisor, zero), Terms.lt(remainder, Terms.neg(divisor))));
        }
    },

    RATIO {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term ratio = arguments[0];
            ProofRule.require(ratio.is(ArithOp.REAL_DIV));
            Term divisor = ratio.argument(1);
            return List.of(
                    Terms.or(Terms.eq(divisor, Terms.real(0)), Terms.eq(Terms.mul(divisor, ratio), ratio.argument(0))));
        }
    },

    ABSOLUTE_VALUE {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term absolute = arguments[0];
            ProofRule.require(absolute.is(ArithOp.ABS));
            Term number = absolute.argument(0);
            Term isNegative = Terms.lt(number, Terms.number(Rational.ZERO, number.sort()));
            return List.of(
                    Terms.or(isNegative, Terms.eq(absolute, number)),
                    Terms.or(Terms.not(isNegative), Terms.eq(absolute, Terms.neg(number))));
        }
    },

    /** For {@code to_int} and {@code is_int} of a real. */
    FLOOR {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term real = arguments[0];
            Term floor = Terms.toReal(Terms.toInt(real));
            return List.of(
                    Terms.le(floor, real),
                    Terms.lt(real, Terms.add(floor, Terms.real(1))),
                    Terms.eq(Terms.isInt(real), Terms.eq(floor, real)));
        }
    }
}
