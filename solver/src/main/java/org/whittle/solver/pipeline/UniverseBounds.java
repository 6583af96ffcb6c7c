package org.whittle.solver.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Sets;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Op;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;

/**
 * Gives the universe of a set sort its meaning. To the pipeline and the engine it is a constant like any other; once
 * the user's formulas mention it, each of their set-valued constants, applications and array reads is said to lie in
 * it. These bounds are inputs, made before any simplification: {@code X = {1}} may be long gone when the universe first
 * appears, and replaying {@code X ⊆ U} then brings the 1 back.
 */
public final class UniverseBounds extends Traversal {
    private final TermSet seen = new TermSet();
    private final TermSet sets = new TermSet();
    private final TermSet universes = new TermSet();
    private final List<Assertion> bounds = new ArrayList<>();

    /** A place to go back to. */
    record Mark(int seen, int sets, int universes) {}

    UniverseBounds() {
        super(Budget.unlimited());
    }

    /** The bounds that these formulas call for, each as {@code (set.subset t universe)}. */
    public static List<Term> of(Iterable<Term> formulas) {
        UniverseBounds all = new UniverseBounds();
        List<Term> found = new ArrayList<>();
        for (Term formula : formulas) {
            for (Assertion bound : all.calledForBy(formula)) {
                found.add(bound.formula());
            }
        }
        return found;
    }

    private static boolean mayMatter(Term term) {
        return term.uses(Feature.SETS) || term.uses(Feature.RECURSION);
    }

    /** The bounds that a further formula calls for. */
    List<Assertion> calledForBy(Term formula) {
        bounds.clear();
        walk(formula);
        return List.copyOf(bounds);
    }

    Mark mark() {
        return new Mark(seen.size(), sets.size(), universes.size());
    }

    /** Forgets the formulas since the mark. */
    void undoTo(Mark mark) {
        seen.truncate(mark.seen);
        sets.truncate(mark.sets);
        universes.truncate(mark.universes);
    }

    @Override
    protected boolean enter(Term term) {
        return mayMatter(term) && seen.add(term);
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return position == term.arity() && term.operator() instanceof RecursiveFunction function
                ? function.body()
                : super.child(term, position);
    }

    @Override
    protected void leave(Term term) {
        if (!term.sort().isSet() || term.looseVariables() > 0) {
            return;
        }
        if (term.operator() instanceof Symbol symbol && symbol.isUniverse()) {
            universes.add(term);
            for (int i = 0; i < sets.size(); i++) {
                bound(sets.termAt(i), term);
            }
        } else if (term.operator() instanceof Symbol symbol ? !symbol.isFresh() : term.is(Op.SELECT)) {
            sets.add(term);
            for (int i = 0; i < universes.size(); i++) {
                bound(term, universes.termAt(i));
            }
        }
    }

    private void bound(Term set, Term universe) {
        if (set.sort() == universe.sort()) {
            bounds.add(Assertion.lemma("universe", Sets.subset(set, universe)));
        }
    }
}
