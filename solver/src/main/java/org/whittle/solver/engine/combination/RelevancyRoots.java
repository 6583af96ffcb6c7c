package org.whittle.solver.engine.combination;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;

/** What a model has to satisfy, as far as it involves congruence closure: where {@link Relevancy} starts. */
public final class RelevancyRoots {
    private final List<Term[]> clauseFormulas = new ArrayList<>();
    private final List<int[]> clauseLiterals = new ArrayList<>();
    private final List<Term> kept = new ArrayList<>();
    private final IntList scopes = new IntList();
    private List<Term> assumed = List.of();

    /** Whether there is an application of a function, an array, a datatype or a set inside. */
    static boolean involvesNodes(Term term) {
        return term.uses(Feature.FUNCTIONS)
                || term.uses(Feature.ARRAYS)
                || term.uses(Feature.DATATYPES)
                || term.uses(Feature.SETS)
                || term.uses(Feature.RECURSION);
    }

    /** An input clause: each literal implies its formula, or its formula's negation. The array is kept. */
    public void addClause(Term[] formulas, IntList literals) {
        for (Term formula : formulas) {
            if (involvesNodes(formula)) {
                clauseFormulas.add(formulas);
                clauseLiterals.add(literals.toArray());
                return;
            }
        }
    }

    /** An internalised term that is relevant in every branch. A formula must be defined in both directions. */
    public void keep(Term term) {
        kept.add(term);
    }

    public void assume(List<Term> assumptions) {
        assumed = assumptions;
    }

    int clauseCount() {
        return clauseFormulas.size();
    }

    Term[] formulas(int clause) {
        return clauseFormulas.get(clause);
    }

    int[] literals(int clause) {
        return clauseLiterals.get(clause);
    }

    List<Term> kept() {
        return kept;
    }

    List<Term> assumed() {
        return assumed;
    }

    public void pushScope() {
        scopes.add(clauseFormulas.size());
        scopes.add(kept.size());
    }

    public void popScope() {
        kept.subList(scopes.pop(), kept.size()).clear();
        clauseLiterals.subList(scopes.last(), clauseLiterals.size()).clear();
        clauseFormulas.subList(scopes.pop(), clauseFormulas.size()).clear();
    }
}
