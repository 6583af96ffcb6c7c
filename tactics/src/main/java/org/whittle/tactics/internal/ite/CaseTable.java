package org.whittle.tactics.internal.ite;

import java.util.ArrayList;
import java.util.List;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermIndex;
import org.whittle.terms.internal.TermMap;

/** The values that a term can have, each with the condition under which it has it. Exactly one condition holds. */
final class CaseTable {
    private final TermMap<List<Term>> disjuncts = new TermMap<>();

    static CaseTable of(Term literal) {
        CaseTable table = new CaseTable();
        table.add(literal, Terms.TRUE);
        return table;
    }

    /** Whether the term differs in every model from each other such term. */
    static boolean isLiteral(Term term) {
        return term.isValue()
                || (term.arity() == 0 && BuiltInTactics.ofOperator(term).isLiteral(term));
    }

    static Term both(Term one, Term other) {
        if (one == Terms.TRUE || other == Terms.FALSE) {
            return other;
        }
        return other == Terms.TRUE || one == Terms.FALSE ? one : Terms.and(one, other);
    }

    /** Adds one more way to have the value. */
    void add(Term value, Term condition) {
        if (condition == Terms.FALSE) {
            return;
        }
        List<Term> known = disjuncts.get(value);
        if (known == null) {
            known = new ArrayList<>(2);
            disjuncts.put(value, known);
        }
        known.add(condition);
    }

    /** Adds the cases of another table, for when the guard holds. */
    void addAll(Term guard, CaseTable other) {
        for (int i = 0; i < other.size(); i++) {
            add(other.value(i), both(guard, other.condition(i)));
        }
    }

    int size() {
        return disjuncts.size();
    }

    Term value(int position) {
        return disjuncts.termAt(position);
    }

    /** For a table that is complete. */
    Term condition(int position) {
        return size() == 1 ? Terms.TRUE : ways(position);
    }

    /** The disjunction of what was added for one value. */
    Term ways(int position) {
        List<Term> ways = disjuncts.valueAt(position);
        if (ways.size() > 1) {
            Term joined = Terms.or(ways);
            ways.clear();
            ways.add(joined);
        }
        return ways.get(0);
    }

    int positionOf(Term value) {
        return disjuncts.numberOf(value);
    }

    Term conditionOf(Term value) {
        int position = positionOf(value);
        return position == TermIndex.ABSENT ? Terms.FALSE : condition(position);
    }

    /** The table of the equation between two terms, in time proportional to the size of the other's. */
    CaseTable equalTo(CaseTable other) {
        List<Term> agreements = new ArrayList<>();
        for (int i = 0; i < other.size(); i++) {
            agreements.add(both(conditionOf(other.value(i)), other.condition(i)));
        }
        Term equal = Terms.or(agreements);
        CaseTable table = new CaseTable();
        table.add(Terms.TRUE, equal);
        table.add(Terms.FALSE, equal.isValue() ? Terms.bool(equal == Terms.FALSE) : Terms.not(equal));
        return table;
    }
}
