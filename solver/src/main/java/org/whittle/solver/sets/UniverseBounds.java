package org.whittle.solver.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.axioms.TheoryAxioms;
import org.whittle.terms.Assertion;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Reason;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Ambient;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;

/**
 * Gives the universe of a set sort its meaning. To the pipeline and the engine it is a constant like any other; once
 * the user's formulas mention it, each of their set-valued constants, applications, selectors, choices and array reads is said
 * to lie in it. These bounds are made before any simplification: {@code X = {1}} may be long gone when the universe
 * first appears, and replaying {@code X ⊆ U} then brings the 1 back. {@link OpenBounds} has the terms with variables.
 *
 * <p>The bound on a read or a selector depends on the first assertion that holds it, since the others can fix that
 * part without one. Untracked, it would make {@code A = const({1})} and {@code 1 ∉ U} a core, though they are
 * satisfiable without a read of {@code A}.
 */
public final class UniverseBounds extends Traversal implements TheoryAxioms {
    private static final String INFERENCE = "universe";

    /** Its range would shrink when the universe arrives, which no added assertion can say of an earlier one. */
    private static final Reason BOUND_SET =
            Reason.incomplete("a quantifier or lambda over sets is not supported together with their universe");

    /** The theories whose operators compute a set, and do not take it out of another value. */
    private static final Set<Theory> COMPUTING = Set.of(Theory.CORE, Theory.SETS, Theory.RELATIONS);

    private final TermSet seen = new TermSet();
    private final TermMap<Dependencies> sets = new TermMap<>();
    private final TermSet universes = new TermSet();
    private final TermSet universesOfVariables = new TermSet();
    private final List<Assertion> withVariables = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private Dependencies current = Dependencies.NONE;

    /** The sizes before an input. */
    private record Mark(int position, int seen, int sets, int universes, int universesOfVariables, int withVariables) {}

    public UniverseBounds() {
        super(Budget.unlimited());
    }

    /** Whether the term is a set that the user's symbol gives, or that is taken out of another value. */
    static boolean isBounded(Term term) {
        if (!term.sort().isSet()) {
            return false;
        }
        return term.operator() instanceof Symbol symbol
                ? !symbol.isFresh() && !Ambient.is(symbol)
                : term.is(SetOp.SET_CHOOSE) || !COMPUTING.contains(Op.of(term).theory());
    }

    private static boolean mayMatter(Term term) {
        return term.uses(Feature.SETS) || term.uses(Feature.RECURSION);
    }

    @Override
    public void notice(int position, Assertion input, List<Assertion> axioms) {
        Term formula = input.formula();
        if (!mayMatter(formula)) {
            return;
        }
        Mark before = new Mark(
                position,
                seen.size(),
                sets.size(),
                universes.size(),
                universesOfVariables.size(),
                withVariables.size());
        marks.add(before);
        current = input.dependencies();
        walk(formula);
        if (formula.uses(Feature.BINDERS) || formula.uses(Feature.RECURSION)) {
            withVariables.add(input);
        }
        for (int i = 0; i < universes.size(); i++) {
            boolean isNew = i >= before.universes;
            bound(isNew ? 0 : before.sets, isNew ? 0 : before.withVariables, universes.termAt(i), axioms);
        }
    }

    private void bound(int firstSet, int firstWithVariables, Term universe, List<Assertion> axioms) {
        for (int i = firstSet; i < sets.size(); i++) {
            if (sets.termAt(i).sort() == universe.sort()) {
                axioms.add(axiom(Sets.subset(sets.termAt(i), universe), sets.valueAt(i)));
            }
        }
        for (Assertion input : withVariables.subList(firstWithVariables, withVariables.size())) {
            Term bounds = OpenBounds.of(input.formula(), universe);
            if (bounds != Terms.TRUE) {
                axioms.add(axiom(bounds, input.dependencies()));
            }
        }
    }

    private static Assertion axiom(Term formula, Dependencies dependencies) {
        return Assertion.lemma(INFERENCE, Terms.TRUE).derive(INFERENCE, formula, dependencies);
    }

    @Override
    public void forgetFrom(int position) {
        while (!marks.isEmpty() && marks.get(marks.size() - 1).position >= position) {
            Mark mark = marks.remove(marks.size() - 1);
            seen.truncate(mark.seen);
            sets.truncate(mark.sets);
            universes.truncate(mark.universes);
            universesOfVariables.truncate(mark.universesOfVariables);
            withVariables.subList(mark.withVariables, withVariables.size()).clear();
        }
    }

    @Override
    public @Nullable Reason doubt() {
        for (int i = 0; i < universes.size(); i++) {
            if (universesOfVariables.contains(universes.termAt(i))) {
                return BOUND_SET;
            }
        }
        return null;
    }

    @Override
    public TheoryAxioms copy() {
        UniverseBounds copy = new UniverseBounds();
        copy.seen.copyFrom(seen);
        copy.sets.copyFrom(sets);
        copy.universes.copyFrom(universes);
        copy.universesOfVariables.copyFrom(universesOfVariables);
        copy.withVariables.addAll(withVariables);
        copy.marks.addAll(marks);
        return copy;
    }

    @Override
    protected boolean enter(Term term) {
        return mayMatter(term) && seen.add(term);
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return argumentOrBody(term, position);
    }

    @Override
    protected void leave(Term term) {
        if (term instanceof Binder binder) {
            for (Sort part : Domains.sortsIn(binder.variableSort())) {
                if (part.isSet()) {
                    universesOfVariables.add(Sets.universe(part.element()));
                }
            }
        } else if (term.sort().isSet() && Ambient.is(term)) {
            universes.add(term);
        } else if (term.looseVariables() == 0 && isBounded(term)) {
            sets.put(term, term.operator() instanceof Symbol ? Dependencies.NONE : current);
        }
    }
}
