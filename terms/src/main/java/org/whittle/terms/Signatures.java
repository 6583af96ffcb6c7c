package org.whittle.terms;

import org.whittle.terms.internal.Indexed;
import org.whittle.terms.internal.Op;
import org.whittle.terms.internal.Ranks;
import org.whittle.terms.internal.Sorted;
import org.whittle.terms.model.Value;

/** The sort rules: which arguments each operator takes, and what it gives. */
final class Signatures {
    private Signatures() {}

    static Sort resultSort(Operator operator, Term[] arguments) {
        if (operator instanceof Op op) {
            checkCount(op, arguments);
            return op.isBitVector()
                    ? bitVector(op, arguments)
                    : op.isSet() ? set(op, arguments) : builtIn(op, arguments);
        }
        if (operator instanceof Symbol symbol) {
            return function(symbol, arguments);
        }
        if (operator instanceof Value value) {
            count(operator, arguments, 0);
            return value.sort();
        }
        if (operator instanceof RecursiveFunction function) {
            return function(function.signature(), arguments);
        }
        if (operator instanceof Constructor constructor) {
            count(operator, arguments, constructor.arity());
            for (int i = 0; i < arguments.length; i++) {
                expect(operator, arguments, i, constructor.selectors().get(i).range());
            }
            return constructor.range();
        }
        if (operator instanceof Sorted empty && empty.family() == Op.SET_EMPTY) {
            count(operator, arguments, 0);
            return empty.sort();
        }
        count(operator, arguments, 1);
        return unary(operator, arguments);
    }

    private static Sort function(Symbol symbol, Term[] arguments) {
        count(symbol, arguments, symbol.arity());
        for (int i = 0; i < arguments.length; i++) {
            expect(symbol, arguments, i, symbol.domain(i));
        }
        return symbol.range();
    }

    private static Sort unary(Operator operator, Term[] arguments) {
        if (operator instanceof Selector selector) {
            expect(operator, arguments, 0, selector.constructor().range());
            return selector.range();
        }
        if (operator instanceof Tester tester) {
            expect(operator, arguments, 0, tester.constructor().range());
            return Sort.BOOL;
        }
        if (operator instanceof Indexed indexed) {
            return indexed(indexed, arguments);
        }
        if (operator instanceof Sorted sorted) {
            return sorted(sorted, arguments);
        }
        throw new SortException("'" + operator + "' is not one of Whittle's operators");
    }

    private static Sort sorted(Sorted operator, Term[] arguments) {
        if (operator.family() == Op.CONST_ARRAY) {
            expect(operator, arguments, 0, operator.sort().element());
            return operator.sort();
        }
        if (operator.family() == Op.LAMBDA) {
            return Sort.array(operator.sort(), arguments[0].sort());
        }
        return all(operator.family(), arguments, Sort.BOOL);
    }

    private static Sort indexed(Indexed operator, Term[] arguments) {
        int index = operator.index(0);
        if (operator.family() == Op.INT_TO_BV) {
            expect(operator, arguments, 0, Sort.INT);
            return Sort.bitVec(index);
        }
        long width = bits(operator, arguments, 0).width();
        return switch ((Op) operator.family()) {
            case EXTRACT -> {
                if (index >= width) {
                    throw new SortException("'" + operator + "' needs bit " + index + " of " + arguments[0].sort());
                }
                yield Sort.bitVec(index - operator.index(1) + 1L);
            }
            case REPEAT -> Sort.bitVec(width * index);
            case ZERO_EXTEND, SIGN_EXTEND -> Sort.bitVec(width + index);
            case ROTATE_LEFT, ROTATE_RIGHT -> arguments[0].sort();
            default -> throw new SortException("'" + operator + "' takes no arguments");
        };
    }

    private static Sort builtIn(Op op, Term[] arguments) {
        return switch (op) {
            case NOT, AND, OR, XOR, IMPLIES -> all(op, arguments, Sort.BOOL);
            case EQ, DISTINCT -> predicate(op, arguments, arguments[0].sort());
            case ITE -> {
                expect(op, arguments, 0, Sort.BOOL);
                expect(op, arguments, 2, arguments[1].sort());
                yield arguments[1].sort();
            }
            case ADD, MUL, SUB, NEG, ABS -> all(op, arguments, numeric(op, arguments));
            case LE, LT, GE, GT -> predicate(op, arguments, numeric(op, arguments));
            case REAL_DIV -> all(op, arguments, Sort.REAL);
            case DIV, MOD -> all(op, arguments, Sort.INT);
            case TO_REAL -> {
                expect(op, arguments, 0, Sort.INT);
                yield Sort.REAL;
            }
            case TO_INT -> {
                expect(op, arguments, 0, Sort.REAL);
                yield Sort.INT;
            }
            case IS_INT -> predicate(op, arguments, Sort.REAL);
            case SELECT -> array(op, arguments).element();
            case STORE -> {
                expect(op, arguments, 2, array(op, arguments).element());
                yield arguments[0].sort();
            }
            default -> throw new IllegalStateException("no sort rule for " + op);
        };
    }

    private static Sort bitVector(Op op, Term[] arguments) {
        if (op == Op.CONCAT) {
            long width = 0;
            for (int i = 0; i < arguments.length; i++) {
                width += bits(op, arguments, i).width();
            }
            return Sort.bitVec(width);
        }
        Sort sort = all(op, arguments, bits(op, arguments, 0));
        return switch (op) {
            case UBV_TO_INT, SBV_TO_INT -> Sort.INT;
            case BV_COMP, BV_REDOR, BV_REDAND -> Sort.bitVec(1);
            case BV_ULT,
                    BV_ULE,
                    BV_UGT,
                    BV_UGE,
                    BV_SLT,
                    BV_SLE,
                    BV_SGT,
                    BV_SGE,
                    BV_NEGO,
                    BV_UADDO,
                    BV_SADDO,
                    BV_USUBO,
                    BV_SSUBO,
                    BV_UMULO,
                    BV_SMULO,
                    BV_SDIVO -> Sort.BOOL;
            default -> sort;
        };
    }

    private static Sort set(Op op, Term[] arguments) {
        if (op == Op.SET_SINGLETON) {
            return Sort.set(arguments[0].sort());
        }
        if (op == Op.SET_RANGE) {
            // Large sets of other sorts are written as ranges too, but only between literals.
            boolean betweenLiterals = Ranks.isRanked(arguments[0]) && Ranks.isRanked(arguments[1]);
            return Sort.set(all(op, arguments, betweenLiterals ? arguments[0].sort() : Sort.INT));
        }
        int last = arguments.length - 1;
        Sort sort = arguments[last].sort();
        if (!sort.isSet()) {
            throw mismatch(op, arguments, last, "a set");
        }
        if (op == Op.SET_MEMBER) {
            expect(op, arguments, 0, sort.element());
            return Sort.BOOL;
        }
        all(op, arguments, sort);
        return op == Op.SET_SUBSET ? Sort.BOOL : op == Op.SET_CARD ? Sort.INT : sort;
    }

    private static void checkCount(Op op, Term[] arguments) {
        switch (op.shape()) {
            case FAMILY -> throw new SortException("'" + op + "' is a family of operators; pick one of its members");
            case UNARY -> count(op, arguments, 1);
            case BINARY -> count(op, arguments, 2);
            case TERNARY -> count(op, arguments, 3);
            default -> {
                if (arguments.length < 2) {
                    String least = op.isAssociative() ? "1 argument" : "2 arguments";
                    throw new SortException("'" + op + "' takes at least " + least + ", not " + arguments.length);
                }
            }
        }
    }

    private static void count(Operator operator, Term[] arguments, int expected) {
        if (arguments.length != expected) {
            String noun = expected == 1 ? " argument" : " arguments";
            throw new SortException("'" + operator + "' takes " + expected + noun + ", not " + arguments.length);
        }
    }

    private static Sort predicate(Op op, Term[] arguments, Sort expected) {
        all(op, arguments, expected);
        return Sort.BOOL;
    }

    private static Sort all(Operator operator, Term[] arguments, Sort expected) {
        for (int i = 0; i < arguments.length; i++) {
            expect(operator, arguments, i, expected);
        }
        return expected;
    }

    private static Sort numeric(Op op, Term[] arguments) {
        if (!arguments[0].sort().isNumeric()) {
            throw mismatch(op, arguments, 0, "Int or Real");
        }
        return arguments[0].sort();
    }

    private static Sort bits(Operator operator, Term[] arguments, int position) {
        if (!arguments[position].sort().isBitVec()) {
            throw mismatch(operator, arguments, position, "a bit-vector");
        }
        return arguments[position].sort();
    }

    private static Sort array(Op op, Term[] arguments) {
        Sort sort = arguments[0].sort();
        if (!sort.isArray()) {
            throw mismatch(op, arguments, 0, "an array");
        }
        expect(op, arguments, 1, sort.index());
        return sort;
    }

    private static void expect(Operator operator, Term[] arguments, int position, Sort expected) {
        if (arguments[position].sort() != expected) {
            throw mismatch(operator, arguments, position, expected.toString());
        }
    }

    private static SortException mismatch(Operator operator, Term[] arguments, int position, String expected) {
        return new SortException("argument " + (position + 1) + " of '" + operator + "' must be " + expected + ", not "
                + arguments[position].sort());
    }
}
