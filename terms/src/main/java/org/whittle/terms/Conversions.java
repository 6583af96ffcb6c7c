package org.whittle.terms;

import org.whittle.terms.internal.Op;
import org.whittle.terms.internal.Sorted;

/** Finds the integer arguments that stand where a real is expected, and converts them. */
final class Conversions {
    private Conversions() {}

    /** The arguments as the operator needs them; the same array if nothing changes. */
    static Term[] applied(Operator operator, Term[] arguments) {
        Term[] converted = arguments;
        int mixesReals = -1;
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i].sort() != Sort.INT) {
                continue;
            }
            if (mixesReals < 0) {
                mixesReals = anyIsReal(arguments) ? 1 : 0;
            }
            if (expectsReal(operator, i, arguments, mixesReals == 1)) {
                converted = converted == arguments ? arguments.clone() : converted;
                converted[i] = Terms.convert(arguments[i], Sort.REAL);
            }
        }
        return converted;
    }

    private static boolean anyIsReal(Term[] arguments) {
        for (Term argument : arguments) {
            if (argument.sort() == Sort.REAL) {
                return true;
            }
        }
        return false;
    }

    private static boolean expectsReal(Operator operator, int position, Term[] arguments, boolean mixesReals) {
        return switch ((Op) operator.family()) {
            case EQ, DISTINCT, ITE, ADD, MUL, SUB, LE, LT, GE, GT -> mixesReals;
            case REAL_DIV, TO_INT, IS_INT -> true;
            case SYMBOL -> operator instanceof Symbol symbol && takesReal(symbol, position);
            case RECURSIVE ->
                operator instanceof RecursiveFunction function && takesReal(function.signature(), position);
            case CONSTRUCTOR ->
                operator instanceof Constructor constructor
                        && position < constructor.arity()
                        && constructor.selectors().get(position).range() == Sort.REAL;
            case SELECT, STORE -> {
                Sort array = arguments[0].sort();
                yield array.isArray() && (position == 1 ? array.index() : array.element()) == Sort.REAL;
            }
            case SET_MEMBER -> arguments[arguments.length - 1].sort() == Sort.set(Sort.REAL);
            case CONST_ARRAY ->
                operator instanceof Sorted sorted && sorted.sort().element() == Sort.REAL;
            default -> false;
        };
    }

    private static boolean takesReal(Symbol symbol, int position) {
        return position < symbol.arity() && symbol.domain(position) == Sort.REAL;
    }
}
