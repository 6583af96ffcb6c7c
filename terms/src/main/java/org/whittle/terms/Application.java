package org.whittle.terms;

import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Typing;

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
        if (arguments.length != 2 && operator instanceof Enum && operator instanceof Op op) {
            return expand(op, arguments);
        }
        return checked(operator, arguments);
    }

    private static Term expand(Op op, Term[] arguments) {
        if (arguments.length < 2) {
            return ofFew(op, arguments);
        }
        return switch (op.shape()) {
            case LEFT_FOLD -> foldLeft(op, arguments);
            case RIGHT_FOLD -> foldRight(op, arguments);
            case CHAIN -> chain(op, arguments);
            case NULLARY, UNARY, BINARY, TERNARY, QUATERNARY, ASSOCIATIVE, PAIRWISE, BINDER, DECLARED ->
                checked(op, arguments);
        };
    }

    private static Term ofFew(Op op, Term[] arguments) {
        if (arguments.length == 1 && op.isAssociative() && !op.isFamily()) {
            op.resultSort(op, new Term[] {arguments[0], arguments[0]});
            return arguments[0];
        }
        Term abbreviated = op.abbreviated(arguments);
        return abbreviated != null ? abbreviated : checked(op, arguments);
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
        return checked(CoreOp.AND, links);
    }

    private static Term checked(Operator operator, Term... arguments) {
        if (!(operator.family() instanceof Op family)) {
            throw new SortException("'" + operator + "' is not one of Whittle's operators");
        }
        if (operator == family && family.isFamily()) {
            throw new SortException("'" + family + "' is a family of operators; pick one of its members");
        }
        checkCount(operator, family.shape(), arguments);
        Term[] converted = Conversions.applied(family, operator, arguments);
        return TermTable.intern(operator, family.resultSort(operator, converted), converted);
    }

    private static void checkCount(Operator operator, Op.Shape shape, Term[] arguments) {
        int fixed = shape.fixedCount();
        if (fixed >= 0) {
            Typing.count(operator, arguments, fixed);
        } else if (arguments.length < 2 && shape != Op.Shape.DECLARED) {
            String least = shape == Op.Shape.ASSOCIATIVE ? "1 argument" : "2 arguments";
            throw new SortException("'" + operator + "' takes at least " + least + ", not " + arguments.length);
        }
    }
}
