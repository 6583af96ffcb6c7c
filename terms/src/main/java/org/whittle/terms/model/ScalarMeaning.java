package org.whittle.terms.model;

import java.util.Arrays;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Op;

/** The meaning of the Boolean, arithmetic and bit-vector operators, which no model can change. */
final class ScalarMeaning {
    private ScalarMeaning() {}

    /** The value of the term's operator on these arguments; null for other operators and for a division by zero. */
    static @Nullable Value of(Term term, Value[] arguments) {
        Op op = Op.of(term);
        if (op.isBitVector()) {
            return BitVectorMeaning.of(term, arguments);
        }
        if (op.isArithmetic()) {
            return arithmetic(term, arguments);
        }
        return switch (op) {
            case VALUE -> (Value) term.operator();
            case NOT -> BoolValue.of(arguments[0] == BoolValue.FALSE);
            case AND -> BoolValue.of(!Arrays.asList(arguments).contains(BoolValue.FALSE));
            case OR -> BoolValue.of(Arrays.asList(arguments).contains(BoolValue.TRUE));
            case XOR -> BoolValue.of(arguments[0] != arguments[1]);
            case IMPLIES -> BoolValue.of(arguments[0] == BoolValue.FALSE || arguments[1] == BoolValue.TRUE);
            case EQ -> BoolValue.of(arguments[0].equals(arguments[1]));
            case DISTINCT -> BoolValue.of(new HashSet<>(Arrays.asList(arguments)).size() == arguments.length);
            case ITE -> arguments[arguments[0] == BoolValue.TRUE ? 1 : 2];
            default -> null;
        };
    }

    private static @Nullable Value arithmetic(Term term, Value[] arguments) {
        Rational left = rational(arguments[0]);
        Rational right = rational(arguments[arguments.length - 1]);
        Op op = Op.of(term);
        if (term.sort().isBool()) {
            return BoolValue.of(holds(op, left, right));
        }
        if (right.isZero() && (op == Op.DIV || op == Op.MOD || op == Op.REAL_DIV)) {
            return null;
        }
        Rational result =
                switch (op) {
                    case ADD, MUL -> fold(op, arguments);
                    case SUB -> left.subtract(right);
                    case NEG -> left.negate();
                    case REAL_DIV -> left.divide(right);
                    case DIV -> quotient(left, right);
                    case MOD -> left.subtract(quotient(left, right).multiply(right));
                    case ABS -> left.abs();
                    case TO_REAL -> left;
                    case TO_INT -> left.floor();
                    default -> throw new IllegalStateException("no meaning for " + op);
                };
        return NumberValue.of(result, term.sort());
    }

    private static boolean holds(Op predicate, Rational left, Rational right) {
        return switch (predicate) {
            case LE -> left.compareTo(right) <= 0;
            case LT -> left.compareTo(right) < 0;
            case GE -> left.compareTo(right) >= 0;
            case GT -> left.compareTo(right) > 0;
            case IS_INT -> left.isInteger();
            default -> throw new IllegalStateException("no meaning for " + predicate);
        };
    }

    private static Rational fold(Op op, Value[] arguments) {
        Rational result = rational(arguments[0]);
        for (int i = 1; i < arguments.length; i++) {
            result = op == Op.ADD ? result.add(rational(arguments[i])) : result.multiply(rational(arguments[i]));
        }
        return result;
    }

    /** Rounds so that the remainder is not negative. */
    private static Rational quotient(Rational dividend, Rational divisor) {
        Rational exact = dividend.divide(divisor);
        return divisor.signum() > 0 ? exact.floor() : exact.ceiling();
    }

    private static Rational rational(Value value) {
        return ((NumberValue) value).rational();
    }
}
