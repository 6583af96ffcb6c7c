package org.whittle.terms.internal.fp;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Floats;
import org.whittle.terms.Sort;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;
import org.whittle.terms.model.Value;

/** The commonest operations, where the processor has them. It is many times faster, and gives the same values. */
final class MachineArithmetic {
    private MachineArithmetic() {}

    /** Null unless it rounds to the nearest even value, from and to {@code float} or {@code double}. */
    static @Nullable Value of(FloatOp op, Sort sort, Value[] arguments) {
        if (arguments[0] != RoundingModeValue.NEAREST_EVEN || !isNative(sort) || !isNative(arguments[1].sort())) {
            return null;
        }
        double left = widened(arguments[1]);
        double right = widened(arguments[arguments.length - 1]);
        // A double has more than twice the precision of a float, so rounding twice does no harm to these.
        return switch (op) {
            case FP_ADD -> narrowed(sort, left + right);
            case FP_SUB -> narrowed(sort, left - right);
            case FP_MUL -> narrowed(sort, left * right);
            case FP_DIV -> narrowed(sort, left / right);
            case FP_SQRT -> narrowed(sort, Math.sqrt(left));
            case FP_FROM_FLOAT -> narrowed(sort, left);
            default -> null;
        };
    }

    private static boolean isNative(Sort sort) {
        return sort == Floats.FLOAT32 || sort == Floats.FLOAT64;
    }

    private static double widened(Value value) {
        FloatValue number = (FloatValue) value;
        return number.sort() == Floats.FLOAT32 ? number.floatValue() : number.doubleValue();
    }

    private static FloatValue narrowed(Sort sort, double number) {
        return sort == Floats.FLOAT32 ? FloatValue.of((float) number) : FloatValue.of(number);
    }
}
