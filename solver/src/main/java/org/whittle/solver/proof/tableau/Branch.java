package org.whittle.solver.proof.tableau;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.solver.proof.drafts.Clauses;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;

/** The literals that one branch of a tableau takes for true, and the terms that it has in view. */
public final class Branch {
    public final Drafting drafting;
    public final ExplainingClosure closure = new ExplainingClosure();

    private final Set<Term> facts = new LinkedHashSet<>();
    private final Restatements restatements;

    /** Opens the facts' terms breadth first, until about so many are in view. */
    Branch(Drafting drafting, Restatements restatements, Collection<Term> facts, int view) {
        this.drafting = drafting;
        this.restatements = restatements;
        facts.forEach(this::add);
        for (int i = 0; i < closure.size() && closure.size() < view; i++) {
            closure.open(closure.termAt(i));
        }
    }

    /** Looks ever deeper into applications, but not into choices and connectives, which the engine takes as leaves. */
    @Nullable
    ProvedClause refuteByCongruence(int view) {
        for (int i = 0; i < closure.size() && closure.size() < view && !closure.hasClash(); i++) {
            Term term = closure.termAt(i);
            if (!term.is(CoreOp.ITE) && !TruthValues.isConnective(term)) {
                closure.open(term);
            }
        }
        return closure.contradiction();
    }

    /** Each has one negation at most. */
    public Set<Term> facts() {
        return Collections.unmodifiableSet(facts);
    }

    void add(Term literal) {
        if (facts.add(literal)) {
            closure.assume(literal);
        }
    }

    /** Whether the literal is a fact, or follows from them by congruence or by the way that the search has read it. */
    public boolean implies(Term literal) {
        return literal == Terms.TRUE
                || facts.contains(literal)
                || closure.implies(literal)
                || restated(literal) != null;
    }

    /** The clause by which other facts give a literal that they imply. */
    ProvedClause reasonFor(Term literal) {
        ProvedClause restated = closure.implies(literal) ? null : restated(literal);
        return restated != null ? restated : closure.reasonFor(literal);
    }

    /** The literal's reason, if what the search took it for is true or a fact. */
    @Nullable
    ProvedClause restated(Term literal) {
        Term atom = TruthValues.atomOf(literal);
        ProvedClause reason = restated(literal, atom);
        return reason == null && atom.is(CoreOp.EQ)
                ? restated(literal, Terms.eq(atom.argument(1), atom.argument(0)))
                : reason;
    }

    private @Nullable ProvedClause restated(Term literal, Term spelling) {
        Draft equivalence = restatements.of(spelling);
        Term meant = equivalence == null
                ? Terms.FALSE
                : Clauses.signed(equivalence.formula.argument(1), TruthValues.isPositive(literal));
        if (equivalence == null || (meant != Terms.TRUE && (!facts.contains(meant) || meant == literal))) {
            return null;
        }
        List<Term> literals = meant == Terms.TRUE ? List.of(literal) : List.of(literal, Clauses.negated(meant));
        Term atom = TruthValues.atomOf(literal);
        return ProvedClause.by(
                CoreRule.RESOLUTION,
                literals,
                atom == spelling
                        ? List.of(equivalence)
                        : List.of(
                                equivalence,
                                Draft.by(CoreRule.EQUALITY, Terms.eq(atom, spelling), List.of(), atom, spelling)));
    }
}
