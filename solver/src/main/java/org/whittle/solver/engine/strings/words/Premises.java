package org.whittle.solver.engine.strings.words;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;

/** What a lemma rests on, all of it true in the candidate model. No atom is made until the lemma is. */
public final class Premises {
    /** Pairs of nodes in one class. */
    final IntList equalities = new IntList();

    final IntList literals = new IntList();

    /** For each sum, the greatest number that it is said to reach. */
    final Map<Term, Long> lowerBounds = new LinkedHashMap<>();

    final List<Term> formulas = new ArrayList<>(0);

    /** A formula about numbers. */
    public Premises formula(Term formula) {
        formulas.add(formula);
        return this;
    }

    public Premises equal(int left, int right) {
        if (left != right) {
            equalities.add(left);
            equalities.add(right);
        }
        return this;
    }

    public Premises literal(int literal) {
        literals.add(literal);
        return this;
    }

    public Premises atMost(Offset smaller, Offset larger) {
        Offset gap = larger.minus(smaller);
        if (!gap.isPlainlyNatural()) {
            raise(gap.plus(-gap.constant()).term(), -gap.constant());
        }
        return this;
    }

    private void raise(Term sum, long bound) {
        lowerBounds.put(sum, Math.max(bound, lowerBounds.getOrDefault(sum, bound)));
    }

    public Premises below(Offset smaller, Offset larger) {
        return atMost(smaller.plus(1), larger);
    }

    public Premises same(Offset left, Offset right) {
        return atMost(left, right).atMost(right, left);
    }

    public Premises and(Premises others) {
        equalities.addAll(others.equalities);
        literals.addAll(others.literals);
        formulas.addAll(others.formulas);

        for (Map.Entry<Term, Long> bound : others.lowerBounds.entrySet()) {
            raise(bound.getKey(), bound.getValue());
        }
        return this;
    }

    public Premises copy() {
        return new Premises().and(this);
    }

    public int size() {
        return equalities.size() + literals.size() + formulas.size() + lowerBounds.size();
    }
}
