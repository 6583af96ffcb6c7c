package org.whittle.proofs.internal.bv;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.Axiom;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.model.BitVecValue;

/** What vectors are as integers. */
public enum WordAxiom implements Axiom {
    /** A vector's unsigned number lies in its range, and gives its signed one. */
    WORD_RANGE {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term vector = arguments[0];
            int width = vector.sort().width();
            Term number = BitVectors.unsignedToInt(vector);
            Term isNegative = Terms.ge(number, power(width - 1));
            return List.of(
                    Terms.ge(number, Terms.integer(0)),
                    Terms.lt(number, power(width)),
                    Terms.eq(isNegative, BitTerms.bit(vector, width - 1)),
                    Terms.eq(
                            BitVectors.signedToInt(vector),
                            Terms.ite(isNegative, Terms.sub(number, power(width)), number)));
        }
    },

    /** A vector's number is the sum of the weights of its set bits. */
    WORD_DIGITS {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term[] digits = new Term[arguments[0].sort().width()];
            Arrays.setAll(
                    digits,
                    i -> Terms.mul(
                            power(i), Terms.ite(BitTerms.bit(arguments[0], i), Terms.integer(1), Terms.integer(0))));
            return List.of(Terms.eq(BitVectors.unsignedToInt(arguments[0]), Terms.add(digits)));
        }
    },

    /** Equality and order of two vectors are those of their numbers. */
    WORD_ORDER {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term left = arguments[0];
            Term right = arguments[1];
            return List.of(
                    Terms.eq(Terms.eq(left, right), Terms.eq(numberOf(left), numberOf(right))),
                    Terms.eq(BitVectors.bvUlt(left, right), Terms.lt(numberOf(left), numberOf(right))),
                    Terms.eq(
                            BitVectors.bvSlt(left, right),
                            Terms.lt(BitVectors.signedToInt(left), BitVectors.signedToInt(right))));
        }
    },

    /** The number of a vector that an operator has made, from those of its arguments. */
    WORD_ARITHMETIC {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term vector = arguments[0];
            Term unwrapped = unwrapped(vector);
            return unwrapped == null
                    ? List.of()
                    : List.of(Terms.eq(
                            numberOf(vector),
                            vector.isValue()
                                    ? unwrapped
                                    : Terms.mod(unwrapped, power(vector.sort().width()))));
        }
    };

    private static Term power(int exponent) {
        return Terms.number(WordSums.power(exponent), Sort.INT);
    }

    private static Term numberOf(Term vector) {
        return BitVectors.unsignedToInt(vector);
    }

    private static @Nullable Term unwrapped(Term vector) {
        if (vector.operator() instanceof BitVecValue value) {
            return Terms.integer(value.unsigned());
        }
        if (!(vector.family() instanceof BitVectorOp op)) {
            return null;
        }
        if (op == BitVectorOp.INT_TO_BV) {
            return vector.argument(0);
        }
        Term[] numbers = vector.arguments().map(WordAxiom::numberOf).toJavaArray(Term[]::new);
        return switch (op) {
            case BV_ADD -> Terms.add(numbers);
            case BV_MUL -> Terms.mul(numbers);
            case BV_SUB -> Terms.sub(numbers[0], numbers[1]);
            case BV_NEG -> Terms.neg(numbers[0]);
            case BV_NOT -> Terms.sub(Terms.integer(-1), numbers[0]);
            case ZERO_EXTEND -> numbers[0];
            case SIGN_EXTEND -> BitVectors.signedToInt(vector.argument(0));
            case EXTRACT -> Terms.div(numbers[0], power(vector.index(1)));
            case BV_UDIV ->
                Terms.ite(Terms.eq(numbers[1], Terms.integer(0)), Terms.integer(-1), Terms.div(numbers[0], numbers[1]));
            case BV_UREM ->
                Terms.ite(Terms.eq(numbers[1], Terms.integer(0)), numbers[0], Terms.mod(numbers[0], numbers[1]));
            case CONCAT -> {
                for (int i = numbers.length - 1, below = 0;
                        i >= 0;
                        below += vector.argument(i--).sort().width()) {
                    numbers[i] = Terms.mul(power(below), numbers[i]);
                }
                yield Terms.add(numbers);
            }
            default -> null;
        };
    }
}
