package org.whittle.terms.internal.arith;

import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.NumberSize;
import org.whittle.terms.internal.arith.algebra.AlgebraicArithmetic;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.RealValue;
import org.whittle.terms.model.Value;

/** Goes between values and algebraic numbers, and gives the operators their meaning where an argument is irrational. */
public final class AlgebraicValues {
    /** Some seconds. Factoring can take exponential time, and a model is read without a budget. */
    private static final long MOST_WORK = 200_000_000;

    private AlgebraicValues() {}

    public static RealAlgebraic numberOf(Value value) {
        return value instanceof RootValue root ? root.number() : RealAlgebraic.of(((NumberValue) value).rational());
    }

    public static RealValue valueOf(RealAlgebraic number, Sort sort) {
        return number.isRational() ? NumberValue.of(number.rational(), sort) : new RootValue(number);
    }

    static int compare(Value left, Value right, Budget budget) {
        return numberOf(left).compareTo(numberOf(right), budget);
    }

    /**
     * A fraction that stands for an irrational value in rounding: no binary fraction with this many significant bits, or
     * one more, lies between the two or equals either.
     */
    public static Rational standIn(Value irrational, int significantBits) {
        RealAlgebraic number = numberOf(irrational);
        for (int bits = significantBits; ; bits *= 2) {
            BigInteger floor = number.floor(bits, Budget.unlimited());
            if (floor.bitLength() > significantBits + 1) {
                return RealAlgebraic.binaryFraction(floor.shiftLeft(1).add(BigInteger.ONE), bits + 1);
            }
        }
    }

    /** Null if the numbers are too large to compute with. */
    static @Nullable Value meaning(ArithOp operator, Value[] arguments, Semantics model) {
        if (operator == ArithOp.REAL_DIV && numberOf(arguments[1]).signum() == 0) {
            return model.apply(operator.byZero(), arguments[0]);
        }
        return withinLimit(model.budget(), budget -> apply(operator, arguments, budget));
    }

    /** Null if the computation is past the limits on size or work. */
    static <T> @Nullable T withinLimit(Budget whole, Function<Budget, T> computation) {
        Budget part = whole.limitedTo(MOST_WORK);
        try {
            return computation.apply(part);
        } catch (NumberSize.Exceeded tooLarge) {
            return null;
        } catch (Budget.Exhausted exhausted) {
            if (exhausted.budget() != part) {
                throw exhausted;
            }
            return null;
        }
    }

    private static Value apply(ArithOp operator, Value[] arguments, Budget budget) {
        AlgebraicArithmetic field = new AlgebraicArithmetic(budget);
        RealAlgebraic first = numberOf(arguments[0]);
        RealAlgebraic last = numberOf(arguments[arguments.length - 1]);
        return switch (operator) {
            case ADD, MUL -> {
                RealAlgebraic result = first;
                for (int i = 1; i < arguments.length; i++) {
                    RealAlgebraic next = numberOf(arguments[i]);
                    result = operator == ArithOp.ADD ? field.add(result, next) : field.multiply(result, next);
                }
                yield real(result);
            }
            case SUB -> real(field.add(first, field.negate(last)));
            case NEG -> real(field.negate(first));
            case ABS -> real(first.signum() < 0 ? field.negate(first) : first);
            case REAL_DIV -> real(field.multiply(first, field.reciprocal(last)));
            case LE -> BoolValue.of(first.compareTo(last, budget) <= 0);
            case LT -> BoolValue.of(first.compareTo(last, budget) < 0);
            case GE -> BoolValue.of(first.compareTo(last, budget) >= 0);
            case GT -> BoolValue.of(first.compareTo(last, budget) > 0);
            case TO_INT -> NumberValue.of(Rational.of(first.floor(0, budget)), Sort.INT);
            case IS_INT -> BoolValue.FALSE;
            case DIV, MOD, TO_REAL -> throw new IllegalStateException("an integer is irrational");
        };
    }

    private static Value real(RealAlgebraic number) {
        return valueOf(number, Sort.REAL);
    }
}
