package org.whittle.rewriter.internal.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.LinearForm;
import org.whittle.rewriter.internal.Vocabulary;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.NumberValue;

/**
 * Integers and reals. Terms take the form that {@link LinearForm} builds, and comparisons that of {@link LinearAtoms}.
 * A product of unknowns is an atom, with its factors in order; it is not multiplied out.
 */
final class ArithmeticRules {
    static final Vocabulary V = new Vocabulary("(c Bool) (x ?T) (y ?T) (z ?T) (k ?T :value) (l ?T :value) (m ?T :value)"
            + " (i Int) (j Int) (n Int :value) (p Int :value) (q Int :value) (r Real) (s Real :value)");

    private ArithmeticRules() {}

    static List<Declaration> forHead(Op head) {
        if (head == ArithOp.ADD || head == ArithOp.SUB || head == ArithOp.NEG || head == ArithOp.TO_REAL) {
            return List.of(V.code(
                    "sum-normal",
                    ArithmeticRules::normalSum,
                    "(+ k (* l x) y (* m x) (* k y z))",
                    "(- x (+ y x k))",
                    "(- (+ x k))",
                    "(to_real (+ i (* n j) p))"));
        }
        if (head == ArithOp.MUL) {
            return List.of(V.code(
                    "product-normal", ArithmeticRules::normalProduct, "(* x k y l)", "(* (+ x y k) l)", "(* x y z)"));
        }
        if (head == CoreOp.EQ) {
            return List.of(linearAtom());
        }
        if (head == ArithOp.LE || head == ArithOp.LT || head == ArithOp.GE || head == ArithOp.GT) {
            return List.of(
                    linearAtom(),
                    V.code(
                            "bound-of-literal-branches",
                            LiteralBranches::lift,
                            "(<= (ite c k l) m)",
                            "(>= (ite c x l) m)"));
        }
        if (head == CoreOp.ITE) {
            return List.of(V.code(
                    "wrap-around",
                    WrapAround::liftCommonPart,
                    "(ite c (+ i j n) (+ i j p))",
                    "(ite c (+ (* 3 i) (* 4 j) n) (+ (* 3 i) (* 4 p) n))",
                    "(ite c (+ (* n i) (* p j)) (+ (* n i) (* q j) p))"));
        }
        if (head == ArithOp.REAL_DIV
                || head == ArithOp.DIV
                || head == ArithOp.MOD
                || head == ArithOp.ABS
                || head == ArithOp.TO_INT
                || head == ArithOp.IS_INT) {
            return DivisionRules.forHead(head);
        }
        return List.of();
    }

    private static Declaration linearAtom() {
        return V.code(
                "linear-atom",
                LinearAtoms::normal,
                "(<= (+ (* k x) (* l y)) m)",
                "(< (* k x) (+ y l))",
                "(>= (* k x) m)",
                "(> (+ x k) (+ x l))",
                "(= (+ (* k x) (* l y)) m)",
                "(= (+ x k) (+ y k))",
                "(= x y)",
                "(= (* s (to_real i)) 1.5)",
                "(< (* s (to_real i)) (+ (to_real j) 0.5))",
                "(>= (* s (to_real i)) (to_real j))",
                "(= (mod i n) p)",
                "(<= (mod i n) p)",
                "(<= (div i n) p)");
    }

    /** The number that the term is, or null. */
    static @Nullable Rational literal(Term term) {
        return term.operator() instanceof NumberValue number ? number.rational() : null;
    }

    private static @Nullable Term normalSum(Term term) {
        return Op.of(term) == ArithOp.ADD && isNormalSum(term)
                ? null
                : LinearForm.of(term).toTerm();
    }

    /** A quick test that spares the second look at a sum just built. It may miss a sum that is normal. */
    static boolean isNormalSum(Term sum) {
        Term previous = null;
        for (int i = 0; i < sum.arity(); i++) {
            Term summand = sum.argument(i);
            Rational constant = literal(summand);
            if (constant != null) {
                return i == sum.arity() - 1 && !constant.isZero();
            }
            Term atom = isMultiple(summand) ? summand.argument(1) : summand;
            if (!isPlainAtom(atom) || (previous != null && previous.compareTo(atom) >= 0)) {
                return false;
            }
            previous = atom;
        }
        return true;
    }

    /** Whether this is a literal other than 0 and 1 times one factor. */
    static boolean isMultiple(Term term) {
        Rational factor = Op.of(term) == ArithOp.MUL && term.arity() == 2 ? literal(term.argument(0)) : null;
        return factor != null && !factor.isZero() && !factor.isOne();
    }

    /** Whether arithmetic sees nothing inside the term. */
    static boolean isPlainAtom(Term term) {
        return !(Op.of(term) instanceof ArithOp) && !term.isValue();
    }

    private static @Nullable Term normalProduct(Term product) {
        if (isMultiple(product) && isPlainAtom(product.argument(1))) {
            return null;
        }
        Rational coefficient = Rational.ONE;
        List<Term> factors = new ArrayList<>();
        for (int i = 0; i < product.arity(); i++) {
            Rational number = literal(product.argument(i));
            if (number == null) {
                factors.add(product.argument(i));
            } else {
                coefficient = coefficient.multiply(number);
            }
        }
        Collections.sort(factors);
        if (factors.isEmpty() || coefficient.isZero()) {
            return Terms.number(coefficient, product.sort());
        }
        if (!coefficient.isOne()) {
            factors.add(0, Terms.number(coefficient, product.sort()));
        }
        Term ordered = Terms.mul(factors.toArray(new Term[0]));
        return isMultiple(ordered) && Op.of(ordered.argument(1)) == ArithOp.ADD
                ? LinearForm.of(ordered).toTerm()
                : ordered;
    }
}
