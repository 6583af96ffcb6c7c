package org.whittle.tactics.internal;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Term;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.model.NumberValue;

/**
 * What an arithmetic literal in normal form says of its left side.
 *
 * @param upper bounds the term
 * @param lower bounds the negation of the term
 */
record Range(Term term, @Nullable Bound upper, @Nullable Bound lower) {
    /** Null unless the literal compares a term with a number and is not a disequation. */
    static @Nullable Range of(Term literal, Dependencies dependencies) {
        Term atom = Formulas.atom(literal);
        boolean negated = atom != literal;
        boolean comparison = atom.is(ArithOp.LE) || atom.is(ArithOp.GE) || (atom.is(CoreOp.EQ) && !negated);
        if (!comparison || !(atom.argument(1).operator() instanceof NumberValue number)) {
            return null;
        }
        Term term = atom.argument(0);
        boolean fromAbove = atom.is(ArithOp.LE) != negated;
        Bound upper = null;
        Bound lower = null;
        if (atom.is(CoreOp.EQ) || fromAbove) {
            upper = new Bound(number.rational(), negated, dependencies).roundedFor(term.sort());
        }
        if (atom.is(CoreOp.EQ) || !fromAbove) {
            lower = new Bound(number.rational().negate(), negated, dependencies).roundedFor(term.sort());
        }
        return new Range(term, upper, lower);
    }

    @Nullable
    Bound side(boolean isUpper) {
        return isUpper ? upper : lower;
    }
}
