package org.whittle.terms.internal.fp;

import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.bv.BitVectorSort;
import org.whittle.terms.internal.theory.Indexed;
import org.whittle.terms.internal.theory.Typing;

/** The sort rules that the operators share. */
enum FloatSignature {
    /** Floats of one format give another. */
    EXACT,
    /** The same, after a rounding mode. */
    ROUNDED,
    PREDICATE,
    FROM_FIELDS,
    FROM_BITS,
    FROM_FLOAT,
    FROM_REAL,
    FROM_VECTOR,
    TO_VECTOR,
    TO_REAL,
    TO_BITS;

    boolean takesMode() {
        return this == ROUNDED || this == FROM_FLOAT || this == FROM_REAL || this == FROM_VECTOR || this == TO_VECTOR;
    }

    Sort resultSort(Operator operator, Term[] arguments) {
        if (takesMode()) {
            Typing.ofKind(operator, arguments, 0, RoundingModeSort.KIND);
        }
        Sort operands = operandSort(operator, arguments);
        return switch (this) {
            case EXACT, ROUNDED -> operands;
            case PREDICATE -> Sort.BOOL;
            case FROM_FIELDS ->
                Sort.floatingPoint(
                        Typing.ofKind(operator, arguments, 1, BitVectorSort.KIND)
                                .width(),
                        Typing.ofKind(operator, arguments, 2, BitVectorSort.KIND)
                                        .width()
                                + 1);
            case FROM_BITS, FROM_FLOAT, FROM_REAL, FROM_VECTOR -> format(operator);
            case TO_VECTOR -> Sort.bitVec(((Indexed) operator).index(0));
            case TO_REAL -> Sort.REAL;
            case TO_BITS -> Sort.bitVec(FloatSort.width(operands));
        };
    }

    /** Checks the arguments after the mode, which are of one sort. Of the fields, this is that of the sign. */
    private Sort operandSort(Operator operator, Term[] arguments) {
        int first = takesMode() ? 1 : 0;
        Sort sort =
                switch (this) {
                    case EXACT, ROUNDED, PREDICATE, FROM_FLOAT, TO_VECTOR, TO_REAL, TO_BITS ->
                        Typing.ofKind(operator, arguments, first, FloatSort.KIND);
                    case FROM_FIELDS -> Sort.bitVec(1);
                    case FROM_BITS -> Sort.bitVec(FloatSort.width(format(operator)));
                    case FROM_REAL -> Sort.REAL;
                    case FROM_VECTOR -> Typing.ofKind(operator, arguments, first, BitVectorSort.KIND);
                };
        for (int i = first; i < (this == FROM_FIELDS ? 1 : arguments.length); i++) {
            Typing.expect(operator, arguments, i, sort);
        }
        return sort;
    }

    private static Sort format(Operator conversion) {
        return Sort.floatingPoint(((Indexed) conversion).index(0), ((Indexed) conversion).index(1));
    }
}
