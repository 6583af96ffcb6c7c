package org.whittle.tactics.internal.arith.projection;

import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;

/**
 * A constraint {@code form ⋈ 0}. The form is real, whatever its atoms are, so that it can be scaled by any fraction.
 */
record ProjectedRow(LinearForm form, Relation relation) {
    enum Relation {
        EQUAL,
        AT_MOST,
        BELOW
    }

    /** The term alone, as a form. */
    static LinearForm formOf(Term atom) {
        return new LinearForm.Builder(Sort.REAL).addAtom(Rational.ONE, atom).build();
    }

    static LinearForm plus(LinearForm form, Rational number) {
        return form.withConstant(form.constant().add(number));
    }

    static boolean isInteger(Term atom) {
        return atom.is(ArithOp.TO_REAL);
    }

    /** The integer term for a form with whole coefficients over integers. */
    static Term integerTerm(LinearForm form) {
        LinearForm.Builder builder = new LinearForm.Builder(Sort.INT).add(form.constant());
        for (int i = 0; i < form.size(); i++) {
            builder.addAtom(form.coefficient(i), form.atom(i).argument(0));
        }
        return builder.build().toTerm();
    }

    /** With a form in place of an atom. */
    ProjectedRow replace(Term atom, LinearForm value) {
        Rational coefficient = form.coefficientOf(atom);
        return coefficient.isZero()
                ? this
                : new ProjectedRow(form.without(atom).plus(value.times(coefficient)), relation);
    }

    Term toLiteral() {
        return switch (relation) {
            case EQUAL -> Terms.eq(form.toTerm(), Terms.real(0));
            case AT_MOST -> Terms.le(form.toTerm(), Terms.real(0));
            case BELOW -> Terms.lt(form.toTerm(), Terms.real(0));
        };
    }
}
