package org.whittle.terms.internal.arith;

import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Use;

/** The names on numbers that are no operators. */
enum ArithAbbreviation implements Abbreviation {
    DIVISIBLE("divisible", Indices.NUMERALS) {
        @Override
        public Term expand(Use use) {
            return Terms.divisible(use.onlyArgument(), use.indices(1).get(0));
        }
    };

    private final String symbolName;
    private final Indices indices;

    ArithAbbreviation(String symbolName, Indices indices) {
        this.symbolName = symbolName;
        this.indices = indices;
    }

    @Override
    public String symbolName() {
        return symbolName;
    }

    @Override
    public Indices indices() {
        return indices;
    }
}
