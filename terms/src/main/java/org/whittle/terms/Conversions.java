package org.whittle.terms;

import org.whittle.terms.internal.theory.Op;

/** Finds the integer arguments that stand where a real is expected, and converts them. */
final class Conversions {
    private Conversions() {}

    /** The arguments as the operator needs them; the same array if nothing changes. */
    static Term[] applied(Op family, Operator operator, Term[] arguments) {
        Term[] converted = arguments;
        int mixesReals = -1;
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i].sort() != Sort.INT) {
                continue;
            }
            if (mixesReals < 0) {
                mixesReals = family.syntax().mixesNumbers() && anyIsReal(arguments) ? 1 : 0;
            }
            if (mixesReals == 1 || family.takesReal(operator, i, arguments)) {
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
}
