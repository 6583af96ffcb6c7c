package org.whittle.rewriter.internal.rules.arith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;

/** The factors of a product, in the order of terms. A power lists its base as often as its exponent says. */
record FactorList(List<Term> terms) {
    static final FactorList EMPTY = new FactorList(List.of());

    /** Of an atom of a {@link LinearForm}, which is its own only factor unless it is a product. */
    static FactorList of(Term atom) {
        return sorted(new ArrayList<>(atom.is(ArithOp.MUL) ? Arrays.asList(atom.argumentArray()) : List.of(atom)));
    }

    private static FactorList sorted(List<Term> terms) {
        Collections.sort(terms);
        return new FactorList(terms);
    }

    int degree() {
        return terms.size();
    }

    FactorList times(FactorList other) {
        List<Term> both = new ArrayList<>(terms);
        both.addAll(other.terms);
        return sorted(both);
    }

    /** What is left once the factors in common with another are taken out. */
    FactorList without(FactorList other) {
        List<Term> left = new ArrayList<>();
        int theirs = 0;
        for (Term factor : terms) {
            while (theirs < other.degree() && other.terms.get(theirs).compareTo(factor) < 0) {
                theirs++;
            }
            if (theirs < other.degree() && other.terms.get(theirs) == factor) {
                theirs++;
            } else {
                left.add(factor);
            }
        }
        return new FactorList(left);
    }

    FactorList commonWith(FactorList other) {
        return without(without(other));
    }

    boolean divides(FactorList multiple) {
        return without(multiple).degree() == 0;
    }

    Map<Term, Integer> exponents() {
        Map<Term, Integer> exponents = new LinkedHashMap<>();
        for (Term factor : terms) {
            exponents.put(factor, exponents.getOrDefault(factor, 0) + 1);
        }
        return exponents;
    }

    Term toTerm(Sort sort) {
        return terms.isEmpty() ? Terms.number(Rational.ONE, sort) : Terms.mul(terms.toArray(new Term[0]));
    }
}
