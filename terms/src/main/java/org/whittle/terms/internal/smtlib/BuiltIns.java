package org.whittle.terms.internal.smtlib;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Operators;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Op;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.NumberValue;

/** The theories' functions without indices, by name. A new {@link Op} is read with no change here. */
final class BuiltIns {
    private static final Map<String, Op> OPERATORS = operators();

    private BuiltIns() {}

    private static Map<String, Op> operators() {
        Map<String, Op> byName = new HashMap<>(256);
        for (Op op : Op.values()) {
            if (op.shape() != Op.Shape.FAMILY && op != Op.NEG) {
                byName.put(op.symbolName(), op);
            }
        }
        byName.put("const", Op.CONST_ARRAY);
        byName.put("implies", Op.IMPLIES);
        byName.put("iff", Op.EQ);
        byName.put("if", Op.ITE);
        byName.put("bv2nat", Op.UBV_TO_INT);
        byName.put("bv2int", Op.UBV_TO_INT);
        return byName;
    }

    static Set<String> names() {
        return OPERATORS.keySet();
    }

    static @Nullable Meaning find(String name) {
        Op op = OPERATORS.get(name);
        if (op == null) {
            boolean truth = name.equals("true");
            return truth || name.equals("false") ? new Meaning.Plain(BoolValue.of(truth)) : null;
        }
        return switch (op) {
            case SUB, REAL_DIV, CONST_ARRAY, TO_REAL, DISTINCT -> new Irregular(op);
            default -> new Meaning.Plain(op);
        };
    }

    /** The operators that also spell literals, need a sort, or are used more loosely than the standard allows. */
    private static final class Irregular extends Meaning {
        private final Op op;

        Irregular(Op op) {
            this.op = op;
        }

        @Override
        Term apply(Term[] arguments, @Nullable Sort ascribed) {
            if (op == Op.CONST_ARRAY) {
                if (ascribed == null) {
                    throw new SortException(
                            "a constant array needs its sort: ((as const (Array INDEX ELEMENT)) VALUE)");
                }
                return Operators.constArray(ascribed).apply(arguments);
            }
            // Verifiers assert that their constants are distinct even if they have only one.
            if (op == Op.DISTINCT && arguments.length == 1) {
                return Terms.TRUE;
            }
            // Where numerals are reals, (to_real 1) must still be well-sorted.
            if (op == Op.TO_REAL && arguments.length == 1 && arguments[0].sort() == Sort.REAL) {
                return arguments[0];
            }
            Term literal = arguments.length > 0 && arguments[0].operator() instanceof NumberValue first
                    ? literal(first, arguments)
                    : null;
            return literal != null ? literal : op.apply(arguments);
        }

        private @Nullable Term literal(NumberValue first, Term[] arguments) {
            if (op == Op.SUB && arguments.length == 1 && first.rational().signum() > 0) {
                return Terms.number(first.rational().negate(), first.sort());
            }
            if (op == Op.REAL_DIV
                    && arguments.length == 2
                    && arguments[1].operator() instanceof NumberValue second
                    && second.rational().signum() > 0) {
                return Terms.real(first.rational().divide(second.rational()));
            }
            return null;
        }
    }
}
