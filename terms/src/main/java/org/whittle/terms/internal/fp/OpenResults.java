package org.whittle.terms.internal.fp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Floats;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.ImplicitFunctions;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.Value;

/**
 * The results that SMT-LIB leaves open: the lesser or greater of opposite zeros, a vector for a number out of range, a
 * real for an infinity or NaN, and the pattern of NaN. Each is given by an implicit function of the term's arguments.
 */
public final class OpenResults {
    private OpenResults() {}

    static boolean mayBeOpen(Term term) {
        if (term.is(FloatOp.FP_MIN) || term.is(FloatOp.FP_MAX)) {
            return mayBeZero(term.argument(0)) && mayBeZero(term.argument(1));
        }
        return !term.sort().isBool() && !term.sort().isFloat();
    }

    private static boolean mayBeZero(Term term) {
        return !(term.operator() instanceof FloatValue value) || value.isZero();
    }

    /**
     * The applications of its implicit function that a term may read. An extreme has two: for a positive zero on the left,
     * and for a negative one.
     */
    public static List<Term> choices(Term term) {
        if (!mayBeOpen(term)) {
            return List.of();
        }
        Symbol function = function(term);
        if (!term.sort().isFloat()) {
            return List.of(function.apply(term.argumentArray()));
        }
        Term positive = FloatValue.zero(term.sort(), false).term();
        Term negative = FloatValue.zero(term.sort(), true).term();
        return List.of(function.apply(positive, negative), function.apply(negative, positive));
    }

    /** One of the term's arguments, or after those of its {@link #choices}; null past the last. */
    public static @Nullable Term operand(Term term, int position) {
        if (position < term.arity()) {
            return term.argument(position);
        }
        List<Term> choices = choices(term);
        return position - term.arity() < choices.size() ? choices.get(position - term.arity()) : null;
    }

    static Symbol function(Term term) {
        Sort[] domain = new Sort[term.arity()];
        for (int i = 0; i < domain.length; i++) {
            domain[i] = term.argument(i).sort();
        }
        return ImplicitFunctions.completing(term.operator(), term.operator().symbolName(), term.sort(), domain);
    }

    /**
     * The result for a value of the implicit function, which a model may fill with anything. An extreme takes only its
     * sign, and a pattern that is not one of NaN gives way to the usual one.
     */
    public static Value admitted(Term term, Value chosen) {
        if (chosen instanceof FloatValue number) {
            return FloatValue.zero(number.sort(), number.isNegative());
        }
        if (!term.is(FloatOp.FP_TO_BITS)) {
            return chosen;
        }
        Sort format = term.argument(0).sort();
        return FloatValue.ofBits(format, ((BitVecValue) chosen).unsigned()).isNaN()
                ? chosen
                : FloatValue.nan(format).bits();
    }

    /** The same for a term. */
    static Term admitted(Term term, Term chosen) {
        if (term.sort().isFloat()) {
            return Terms.ite(
                    Floats.isNegative(chosen),
                    FloatValue.zero(term.sort(), true).term(),
                    FloatValue.zero(term.sort(), false).term());
        }
        if (!term.is(FloatOp.FP_TO_BITS)) {
            return chosen;
        }
        Sort format = term.argument(0).sort();
        return Terms.ite(
                Floats.isNaN(Floats.fromBits(format, chosen)),
                chosen,
                FloatValue.nan(format).bits().term());
    }

    /** The pattern of a float, with the usual one for NaN, so that it is the same in every model. */
    public static Term fixedPattern(Term number) {
        return Terms.ite(
                Floats.isNaN(number), FloatValue.nan(number.sort()).bits().term(), Floats.toBits(number));
    }

    static Term condition(Term term) {
        Term last = term.argument(term.arity() - 1);
        if (term.sort().isFloat()) {
            return Terms.and(
                    Floats.isZero(term.argument(0)), Floats.isZero(last), Terms.not(Terms.eq(term.argument(0), last)));
        }
        if (term.arity() == 1) {
            return term.is(FloatOp.FP_TO_BITS) ? Floats.isNaN(last) : Terms.not(Floats.isFinite(last));
        }
        // In a format of few exponents, a finite number can round up to an integer that it does not hold.
        Sort roomy = Sort.floatingPoint(Sort.MAX_EXPONENT_WIDTH, last.sort().significandWidth());
        Term whole = Floats.roundToIntegral(term.argument(0), Floats.convert(roomy, term.argument(0), last));
        boolean signed = term.is(FloatOp.FP_TO_SBV);
        FloatValue end = FloatOrder.powerOfTwo(roomy, term.sort().width() - (signed ? 1L : 0L));
        FloatValue start = signed ? end.negate() : FloatValue.zero(roomy, false);
        return Terms.not(Terms.and(Floats.fpLe(start.term(), whole), Floats.fpLt(whole, end.term())));
    }
}
