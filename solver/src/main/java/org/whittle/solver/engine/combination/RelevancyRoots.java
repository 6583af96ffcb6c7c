package org.whittle.solver.engine.combination;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.theory.SortKind;

/** What a model has to satisfy, as far as it involves congruence closure: where {@link Relevancy} starts. */
public final class RelevancyRoots {
    private final List<Term[]> clauseFormulas;
    private final List<int[]> clauseLiterals;
    private final List<Term> kept;
    private final List<Term> asserted;
    private final List<Term> hints;
    private List<Term> assumed = List.of();

    /** What a term uses if it has a node inside. */
    private Feature[] ofNodes = {Feature.FUNCTIONS, Feature.RECURSION, Feature.BINDERS};

    public RelevancyRoots(UndoStack scopes) {
        clauseFormulas = scopes.newList();
        clauseLiterals = scopes.newList();
        kept = scopes.newList();
        asserted = scopes.newList();
        hints = scopes.newList();
    }

    /** The terms of a structure theory's sorts, which are about to arrive, all get nodes. */
    void include(SortKind kind) {
        ofNodes = Arrays.copyOf(ofNodes, ofNodes.length + 1);
        ofNodes[ofNodes.length - 1] = Objects.requireNonNull(kind.feature(), "a structure's sort needs a feature");
    }

    /** Whether there is an application of a function, a binder, or a term of a structure's sort, inside. */
    boolean involvesNodes(Term term) {
        for (Feature feature : ofNodes) {
            if (term.uses(feature)) {
                return true;
            }
        }
        return false;
    }

    /** A clause of an input or a stated lemma: each literal implies its formula, or its formula's negation. The array is kept. */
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

    /** The inputs and the stated lemmas, whole. Instances of quantifiers are not among them. */
    public List<Term> asserted() {
        return asserted;
    }

    /** Terms that are there only for patterns to match, and need not be internalised. */
    public List<Term> hints() {
        return hints;
    }

    public List<Term> assumed() {
        return assumed;
    }
}
