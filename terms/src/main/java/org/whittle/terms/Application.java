package org.whittle.terms;

import org.whittle.terms.internal.Op;

/** An operator applied to arguments. Constants and literals are applications with none. */
public final class Application extends Term {
    Application(Operator operator, Sort sort, Term[] arguments, long hash) {
        super(operator, sort, arguments, hash);
    }

    /**
     * Applies an operator without simplifying. Abbreviations are read as SMT-LIB defines them: {@code (< a b c)} is a
     * conjunction, {@code (- a b c)} nests to the left, and an associative operator over one argument is that
     * argument. An integer where a real is expected is converted.
     *
     * @throws SortException if the arguments do not fit
     */
    public static Term of(Operator operator, Term... arguments) {
        if (operator instanceof Op op && arguments.length != 2) {
            return expand(op, arguments);
        }
        return checked(operator, arguments);
    }

    private static Term expand(Op op, Term[] arguments) {
        if (arguments.length == 0 && (op == Op.AND || op == Op.OR)) {
            return Terms.bool(op == Op.AND);
        }
        if (arguments.length == 1 && op == Op.SUB) {
            return checked(Op.NEG, arguments);
        }
        if (arguments.length == 1 && (op.isAssociative() || op == Op.XOR)) {
            Signatures.resultSort(op, new Term[] {arguments[0], arguments[0]});
            return arguments[0];
        }
        if (arguments.length < 2) {
            return checked(op, arguments);
        }
        return switch (op.shape()) {
            case LEFT_FOLD -> foldLeft(op, arguments);
            case RIGHT_FOLD -> foldRight(op, arguments);
            case CHAIN -> chain(op, arguments);
            default -> checked(op, arguments);
        };
    }

    private static Term foldLeft(Op op, Term[] arguments) {
        Term result = arguments[0];
        for (int i = 1; i < arguments.length; i++) {
            result = checked(op, result, arguments[i]);
        }
        return result;
    }

    private static Term foldRight(Op op, Term[] arguments) {
        Term result = arguments[arguments.length - 1];
        for (int i = arguments.length - 2; i >= 0; i--) {
            result = checked(op, arguments[i], result);
        }
        return result;
    }

    private static Term chain(Op op, Term[] arguments) {
        Term[] links = new Term[arguments.length - 1];
        for (int i = 0; i < links.length; i++) {
            links[i] = checked(op, arguments[i], arguments[i + 1]);
        }
        return checked(Op.AND, links);
    }

    private static Term checked(Operator operator, Term... arguments) {
        Term[] converted = Conversions.applied(operator, arguments);
        return TermTable.intern(operator, Signatures.resultSort(operator, converted), converted);
    }
}
