package org.whittle.rewriter.internal.rules.bv;

import static org.whittle.terms.BitVectors.bitVec;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/** The normal forms of not, and, or and xor: operands sorted and distinct, and one literal last if there is any. */
final class BitwiseRules {
    private BitwiseRules() {}

    static @Nullable Term not(Term term) {
        Term inner = term.argument(0);
        if (Op.of(inner) == BitVectorOp.BV_NOT) {
            return inner.argument(0);
        }
        if (Op.of(inner) == BitVectorOp.BV_XOR && Bits.last(inner).isValue()) {
            Term[] operands = inner.argumentArray();
            operands[operands.length - 1] = BitVectors.bvNot(Bits.last(inner));
            return inner.withArguments(operands);
        }
        // Any other sum is left alone, since its complement costs nothing and shares the adder.
        boolean isPair = Op.of(inner) == BitVectorOp.BV_ADD && inner.arity() == 2;
        boolean cancels = isPair ? isNegated(inner.argument(0)) || isNegated(inner.argument(1)) : isNegated(inner);
        return cancels ? BitSum.of(term).toTerm() : null;
    }

    private static boolean isNegated(Term term) {
        return Op.of(term) == BitVectorOp.BV_NEG || Op.of(term) == BitVectorOp.BV_NOT || Bits.isAllOnes(term);
    }

    /** For and and or, which are duals. */
    static Term lattice(Term term) {
        Op op = Op.of(term);
        int width = Bits.width(term);
        BigInteger neutral = op == BitVectorOp.BV_AND ? Bits.mask(width) : BigInteger.ZERO;
        BigInteger literal = neutral;
        List<Term> sorted = new ArrayList<>();
        for (Term operand : term.argumentArray()) {
            if (operand.isValue()) {
                literal =
                        op == BitVectorOp.BV_AND ? literal.and(Bits.number(operand)) : literal.or(Bits.number(operand));
            } else {
                sorted.add(operand);
            }
        }
        Collections.sort(sorted);
        if (literal.xor(neutral).bitCount() == width || hasOpposites(sorted)) {
            return bitVec(neutral.not(), width);
        }
        List<Term> operands = new ArrayList<>();
        for (Term operand : sorted) {
            if (operands.isEmpty() || operands.get(operands.size() - 1) != operand) {
                operands.add(operand);
            }
        }
        if (operands.isEmpty() || !literal.equals(neutral)) {
            operands.add(bitVec(literal, width));
        }
        return Bits.join(op, operands);
    }

    private static boolean hasOpposites(List<Term> sorted) {
        for (Term operand : sorted) {
            if (Op.of(operand) == BitVectorOp.BV_NOT && Collections.binarySearch(sorted, operand.argument(0)) >= 0) {
                return true;
            }
        }
        return false;
    }

    static @Nullable Term deMorgan(Term term) {
        List<Term> plain = new ArrayList<>();
        for (int i = 0; i < term.arity(); i++) {
            if (Op.of(term.argument(i)) != BitVectorOp.BV_NOT) {
                return null;
            }
            plain.add(term.argument(i).argument(0));
        }
        return BitVectors.bvNot(
                Bits.join(Op.of(term) == BitVectorOp.BV_AND ? BitVectorOp.BV_OR : BitVectorOp.BV_AND, plain));
    }

    /** Pairs cancel, and negations gather in the literal, or outside if there is no other. */
    static Term xor(Term term) {
        int width = Bits.width(term);
        BigInteger literal = BigInteger.ZERO;
        List<Term> sorted = new ArrayList<>();
        for (Term operand : term.argumentArray()) {
            if (operand.isValue()) {
                literal = literal.xor(Bits.number(operand));
            } else {
                literal = Op.of(operand) == BitVectorOp.BV_NOT ? literal.not() : literal;
                sorted.add(Bits.withoutNot(operand));
            }
        }
        Collections.sort(sorted);
        List<Term> operands = new ArrayList<>();
        for (Term operand : sorted) {
            if (!operands.isEmpty() && operands.get(operands.size() - 1) == operand) {
                operands.remove(operands.size() - 1);
            } else {
                operands.add(operand);
            }
        }
        Term constant = bitVec(literal, width);
        if (!operands.isEmpty() && Bits.isAllOnes(constant)) {
            return BitVectors.bvNot(Bits.join(BitVectorOp.BV_XOR, operands));
        }
        if (operands.isEmpty() || !Bits.isZero(constant)) {
            operands.add(constant);
        }
        return Bits.join(BitVectorOp.BV_XOR, operands);
    }

    /** Single bits, one of which comes from a formula, are combined as formulas. */
    static @Nullable Term ofFlags(Term term) {
        boolean hasFlag = false;
        for (int i = 0; i < term.arity() && Bits.width(term) == 1; i++) {
            hasFlag |= Bits.isChoiceOfLiterals(term.argument(i));
        }
        return hasFlag ? Bits.flag(isSet(term)) : null;
    }

    /** The formula which says that a bitwise operator over single bits gives one. */
    static Term isSet(Term bitwise) {
        Term[] formulas = bitwise.argumentArray();
        for (int i = 0; i < formulas.length; i++) {
            formulas[i] = Bits.equalsNumber(formulas[i], 1);
        }
        Op op = Op.of(bitwise);
        return op == BitVectorOp.BV_AND
                ? Terms.and(formulas)
                : op == BitVectorOp.BV_OR ? Terms.or(formulas) : CoreOp.XOR.apply(formulas);
    }
}
