package org.whittle.solver.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Sets;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.arrays.ArrayOp;

/**
 * Gives the universe of a set sort its meaning. To the pipeline and the engine it is a constant like any other; once
 * the user's formulas mention it, each of their set-valued constants, applications and array reads is said to lie in
 * it. These bounds are inputs, made before any simplification: {@code X = {1}} may be long gone when the universe first
 * appears, and replaying {@code X ⊆ U} then brings the 1 back.
 *
 * <p>The bound on a read depends on the first assertion that holds the read, since the others can fix the array's
 * elements without one. With {@code A = const({1})} and {@code 1 ∉ U}, any assertion about {@code A[0]} is in the core.
 */
public final class UniverseBounds extends Traversal {
    private static final String INFERENCE = "universe";

    private final TermSet seen = new TermSet();
    private final TermMap<Dependencies> sets = new TermMap<>();
    private final TermSet universes = new TermSet();
    private final List<Assertion> bounds = new ArrayList<>();
    private Dependencies current = Dependencies.NONE;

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
            for (Assertion bound : all.calledForBy(Assertion.input(formula))) {
                found.add(bound.formula());
            }
        }
        return found;
    }

    private static boolean mayMatter(Term term) {
        return term.uses(Feature.SETS) || term.uses(Feature.RECURSION);
    }

    /** The bounds that a further assertion calls for. */
    List<Assertion> calledForBy(Assertion assertion) {
        bounds.clear();
        current = assertion.dependencies();
        walk(assertion.formula());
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
                bound(i, term);
            }
        } else if (term.operator() instanceof Symbol symbol ? !symbol.isFresh() : term.is(ArrayOp.SELECT)) {
            sets.put(term, term.is(ArrayOp.SELECT) ? current : Dependencies.NONE);
            for (int i = 0; i < universes.size(); i++) {
                bound(sets.size() - 1, universes.termAt(i));
            }
        }
    }

    private void bound(int position, Term universe) {
        Term set = sets.termAt(position);
        if (set.sort() == universe.sort()) {
            bounds.add(Assertion.lemma(INFERENCE, Terms.TRUE)
                    .derive(INFERENCE, Sets.subset(set, universe), sets.valueAt(position)));
        }
    }
}
