package org.whittle.rewriter.internal.rules.fp;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Floats;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.FloatSort;
import org.whittle.terms.internal.fp.RoundingModeSort;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.RoundingModeValue;

/** The code of the rules for conversions to floats. One that cannot round is given the mode {@code RNE}. */
final class FloatConversionRules {
    private FloatConversionRules() {}

    /** The operand of a conversion to a format that has all its values. */
    static @Nullable Term beforeWidening(Term term) {
        return term.is(FloatOp.FP_FROM_FLOAT)
                        && FloatSort.includes(term.sort(), term.argument(1).sort())
                ? term.argument(1)
                : null;
    }

    static Term fields(Term term) {
        return Floats.fromBits(term.sort(), BitVectors.concat(term.argumentArray()));
    }

    static @Nullable Term ofOwnPattern(Term term) {
        Term pattern = term.argument(0);
        return pattern.is(FloatOp.FP_TO_BITS) && pattern.argument(0).sort() == term.sort() ? pattern.argument(0) : null;
    }

    static @Nullable Term betweenFormats(Term term) {
        Term source = term.argument(1);
        if (source.sort() == term.sort()) {
            return source;
        }
        Term original = beforeWidening(source);
        if (original != null) {
            return term.withArguments(term.argument(0), original);
        }
        return beforeWidening(term) != null ? term.withArguments(Floats.RNE, source) : null;
    }

    static @Nullable Term ofNarrowVector(Term term) {
        int length = term.argument(1).sort().width() - (term.is(FloatOp.FP_FROM_SBV) ? 1 : 0);
        return length <= Math.min(term.sort().significandWidth(), FloatSort.maxExponent(term.sort()))
                ? term.withArguments(Floats.RNE, term.argument(1))
                : null;
    }

    /** A literal in an unknown mode is one of two floats, which spares the engine the real. */
    static @Nullable Term inEachMode(Term term) {
        if (!(term.argument(1).operator() instanceof NumberValue number)) {
            return null;
        }
        Term otherwise = FloatValue.of(term.sort(), RoundingModeValue.TOWARD_ZERO, number.rational())
                .term();
        Term result = otherwise;
        for (RoundingModeValue mode : RoundingModeSort.modes()) {
            Term rounded = FloatValue.of(term.sort(), mode, number.rational()).term();
            result =
                    rounded == otherwise ? result : Terms.ite(Terms.eq(term.argument(0), mode.term()), rounded, result);
        }
        return result;
    }
}
