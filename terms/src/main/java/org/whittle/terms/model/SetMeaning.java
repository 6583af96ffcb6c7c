package org.whittle.terms.model;

import java.util.List;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Op;

/** The meaning of the set operators. */
final class SetMeaning {
    private SetMeaning() {}

    static Value of(Term term, Value[] arguments) {
        return switch (Op.of(term)) {
            case SET_EMPTY, SET_SINGLETON -> SetValue.of(term.sort(), List.of(arguments));
            case SET_RANGE -> SetValue.range(arguments[0], arguments[1]);
            case SET_UNION, SET_INTER -> inHalves(Op.of(term), arguments, 0, arguments.length);
            case SET_MINUS -> ((SetValue) arguments[0]).difference((SetValue) arguments[1]);
            case SET_MEMBER -> BoolValue.of(((SetValue) arguments[1]).contains(arguments[0]));
            case SET_SUBSET ->
                BoolValue.of(((SetValue) arguments[0])
                        .difference((SetValue) arguments[1])
                        .isEmpty());
            case SET_CARD -> NumberValue.of(Rational.of(((SetValue) arguments[0]).size()), Sort.INT);
            default -> throw new IllegalStateException("no meaning for " + term.operator());
        };
    }

    /** From left to right, a union of many singletons would be quadratic. */
    private static SetValue inHalves(Op op, Value[] sets, int from, int to) {
        if (to - from == 1) {
            return (SetValue) sets[from];
        }
        SetValue left = inHalves(op, sets, from, (from + to) / 2);
        SetValue right = inHalves(op, sets, (from + to) / 2, to);
        return op == Op.SET_UNION ? left.union(right) : left.intersection(right);
    }
}
