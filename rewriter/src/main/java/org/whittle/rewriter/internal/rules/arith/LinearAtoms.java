package org.whittle.rewriter.internal.rules.arith;

import static org.whittle.rewriter.internal.rules.arith.ArithmeticRules.isPlainAtom;
import static org.whittle.rewriter.internal.rules.arith.ArithmeticRules.literal;

import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.core.BooleanRules;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/**
 * The normal form of comparisons: {@code (<= p c)}, {@code (= p c)}, and over the reals {@code (>= p c)}, or the
 * negation of one. The sum {@code p} has no constant, and whole coefficients with no common factor, the first of them
 * positive. So all bounds on one sum share that term. Over the integers {@code 4x + 2y > 5} becomes
 * {@code (not (<= (+ (* 2 x) y) 2))}.
 *
 * <p>{@code x - y = 0} is written {@code (= x y)}, which congruence closure understands.
 */
final class LinearAtoms {
    /** Wide sums inside a comparison's sum are opened up to this size in all, so that their monomials can cancel. */
    private static final int LARGEST_OPENED = 1024;

    private LinearAtoms() {}

    static @Nullable Term normal(Term atom) {
        Op relation = Op.of(atom);
        Term left = atom.argument(0);
        Term right = atom.argument(1);
        if (relation == CoreOp.EQ && isPlainAtom(left) && isPlainAtom(right)) {
            return left.compareTo(right) > 0 ? atom.withArguments(right, left) : null;
        }
        Rational limit = literal(right);
        if (limit != null && (isPlainAtom(left) || isPrimitiveSum(left, relation == CoreOp.EQ && limit.isZero()))) {
            return withNormalRelation(atom, limit);
        }
        LinearForm form = overIntegersIfPossible(opened(LinearForm.difference(left, right)));
        if (relation == CoreOp.EQ) {
            return equation(form);
        }
        if (relation == ArithOp.LE || relation == ArithOp.GE) {
            return bound(form, relation == ArithOp.LE);
        }
        return BooleanRules.negate(bound(form, relation == ArithOp.GT));
    }

    /** Most atoms, and all those just built, need no arithmetic on their sum. This test may miss some. */
    private static boolean isPrimitiveSum(Term sum, boolean mayBePlainEquation) {
        return Op.of(sum) == ArithOp.ADD
                && !(mayBePlainEquation && sum.arity() == 2)
                && isPlainAtom(sum.argument(0))
                && !sum.argument(sum.arity() - 1).isValue()
                && ArithmeticRules.isNormalSum(sum)
                && hasWholeCoefficients(sum);
    }

    private static boolean hasWholeCoefficients(Term sum) {
        for (int i = 1; i < sum.arity() && sum.sort() == Sort.REAL; i++) {
            Rational coefficient = Op.of(sum.argument(i)) == ArithOp.MUL
                    ? literal(sum.argument(i).argument(0))
                    : null;
            if (coefficient != null && !coefficient.isInteger()) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Term withNormalRelation(Term atom, Rational limit) {
        Term sum = atom.argument(0);
        boolean isReal = sum.sort() == Sort.REAL;
        if (!(atom.family() instanceof ArithOp head)) {
            return null;
        }
        return switch (head) {
            case GT -> Terms.not(Terms.le(sum, atom.argument(1)));
            case LT -> isReal ? Terms.not(Terms.ge(sum, atom.argument(1))) : integerBelow(sum, limit);
            case GE -> isReal ? null : Terms.not(integerBelow(sum, limit));
            default -> null;
        };
    }

    private static Term integerBelow(Term sum, Rational limit) {
        return integerAtMost(sum, limit.subtract(Rational.ONE));
    }

    private static LinearForm opened(LinearForm form) {
        int size = form.size();
        for (int i = 0; i < form.size(); i++) {
            size += Op.of(form.atom(i)) == ArithOp.ADD ? form.atom(i).arity() : 0;
        }
        if (size == form.size() || size > LARGEST_OPENED) {
            return form;
        }
        LinearForm.Builder builder = new LinearForm.Builder(form.sort()).add(form.constant());
        for (int i = 0; i < form.size(); i++) {
            builder.add(form.coefficient(i), form.atom(i));
        }
        return builder.build();
    }

    /** The coefficients may be fractions until the form is scaled. */
    private static LinearForm overIntegersIfPossible(LinearForm form) {
        for (int i = 0; i < form.size(); i++) {
            if (Op.of(form.atom(i)) != ArithOp.TO_REAL) {
                return form;
            }
        }
        LinearForm.Builder builder = new LinearForm.Builder(Sort.INT).add(form.constant());
        for (int i = 0; i < form.size(); i++) {
            builder.addAtom(form.coefficient(i), form.atom(i).argument(0));
        }
        return builder.build();
    }

    private static LinearForm primitive(LinearForm form) {
        Rational scale = form.content().reciprocal();
        return form.times(form.coefficient(0).signum() < 0 ? scale.negate() : scale);
    }

    /** The atom for {@code form = 0}. */
    private static Term equation(LinearForm difference) {
        if (difference.size() == 0) {
            return Terms.bool(difference.constant().isZero());
        }
        LinearForm form = primitive(difference);
        Rational value = form.constant().negate();
        if (form.sort() == Sort.INT && !value.isInteger()) {
            return Terms.FALSE;
        }
        if (value.isZero() && isDifferenceOfAtoms(form)) {
            return Terms.eq(form.atom(0), form.atom(1));
        }
        Term sum = form.withConstant(Rational.ZERO).toTerm();
        Rational modulus = positiveDivisor(sum, ArithOp.MOD);
        if (modulus != null && (value.signum() < 0 || value.compareTo(modulus) >= 0)) {
            return Terms.FALSE;
        }
        return Terms.eq(sum, Terms.number(value, form.sort()));
    }

    private static boolean isDifferenceOfAtoms(LinearForm form) {
        return form.size() == 2
                && form.coefficient(0).isOne()
                && form.coefficient(1).equals(Rational.MINUS_ONE);
    }

    /** The atom for {@code form <= 0} or {@code form >= 0}. */
    private static Term bound(LinearForm difference, boolean atMostZero) {
        if (difference.size() == 0) {
            int sign = difference.constant().signum();
            return Terms.bool(atMostZero ? sign <= 0 : sign >= 0);
        }
        boolean isUpper = atMostZero == (difference.coefficient(0).signum() > 0);
        LinearForm form = primitive(difference);
        Term sum = form.withConstant(Rational.ZERO).toTerm();
        Rational limit = form.constant().negate();
        if (form.sort() == Sort.REAL) {
            return isUpper ? Terms.le(sum, Terms.real(limit)) : Terms.ge(sum, Terms.real(limit));
        }
        return isUpper ? integerAtMost(sum, limit.floor()) : Terms.not(integerBelow(sum, limit.ceiling()));
    }

    private static Term integerAtMost(Term sum, Rational limit) {
        Rational above = limit.add(Rational.ONE);
        Rational modulus = positiveDivisor(sum, ArithOp.MOD);
        if (modulus != null && (limit.signum() < 0 || above.compareTo(modulus) >= 0)) {
            return Terms.bool(limit.signum() >= 0);
        }
        Rational divisor = positiveDivisor(sum, ArithOp.DIV);
        if (divisor != null) {
            return Terms.lt(sum.argument(0), Terms.number(above.multiply(divisor), Sort.INT));
        }
        return Terms.le(sum, Terms.number(limit, Sort.INT));
    }

    private static @Nullable Rational positiveDivisor(Term term, Op division) {
        Rational divisor = Op.of(term) == division ? literal(term.argument(1)) : null;
        return divisor != null && divisor.signum() > 0 ? divisor : null;
    }
}
