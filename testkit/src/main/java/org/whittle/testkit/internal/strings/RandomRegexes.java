package org.whittle.testkit.internal.strings;

import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.whittle.terms.Regexes;
import org.whittle.terms.Term;
import org.whittle.terms.internal.strings.RegexOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.StringValue;

/** Draws regular expressions with every operator. */
final class RandomRegexes {
    private static final String ENDS_OF_RANGES = "09Aaab";

    private RandomRegexes() {}

    /** The first function draws a number below its argument. */
    static Term draw(IntUnaryOperator below, Supplier<Term> strings, int depth) {
        RegexOp[] all = RegexOp.values();
        RegexOp op = below.applyAsInt(4) == 0 ? RegexOp.CONCAT : all[below.applyAsInt(all.length)];
        Supplier<Term> part = () -> draw(below, strings, depth - 1);
        if (depth == 0 && op != RegexOp.RANGE && op.shape() != Op.Shape.NULLARY) {
            op = RegexOp.OF_STRING;
        }
        return switch (op) {
            case NONE, ALL, ANY_CHAR -> op.apply();
            case OF_STRING -> op.apply(strings.get());
            case RANGE -> op.apply(end(below, strings), end(below, strings));
            case CONCAT, UNION, INTERSECTION, DIFFERENCE -> op.apply(part.get(), part.get());
            case COMPLEMENT, STAR, PLUS, OPTIONAL -> op.apply(part.get());
            case LOOP -> Regexes.loop(below.applyAsInt(3), below.applyAsInt(4), part.get());
            case POWER -> Regexes.rePower(below.applyAsInt(4), part.get());
        };
    }

    /** Other solvers take only literals here. */
    private static Term end(IntUnaryOperator below, Supplier<Term> strings) {
        Term any = strings.get();
        return any.isValue() && below.applyAsInt(8) == 0
                ? any
                : StringValue.of(ENDS_OF_RANGES.charAt(below.applyAsInt(ENDS_OF_RANGES.length())))
                        .term();
    }
}
