package org.whittle.solver.proof.sets;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.proofs.internal.sets.SetAxiom;
import org.whittle.proofs.internal.sets.SetRule;
import org.whittle.proofs.internal.sets.SetWitness;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.solver.proof.tableau.Branch;
import org.whittle.solver.proof.tableau.ProvedClause;
import org.whittle.solver.proof.tableau.TheoryProver;
import org.whittle.terms.Sets;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.sets.SetOp;

/** Defines the memberships in view, also in the sets that are equal to theirs. */
public final class SetProver implements TheoryProver {
    private final Drafting drafting;
    private final TermMap<Draft> differences = new TermMap<>();

    public SetProver(Drafting drafting) {
        this.drafting = drafting;
    }

    @Override
    public @Nullable Draft direct(Term formula) {
        return formula.is(SetOp.SET_SUBSET) ? drafting.attempt(SetRule.UNIVERSE, formula, List.of()) : null;
    }

    @Override
    public void offerCases(Branch branch, Consumer<ProvedClause> cases) {
        Set<Term> elements = new LinkedHashSet<>();
        Set<Term> equated = new LinkedHashSet<>();
        Set<Term> inView = new LinkedHashSet<>(branch.closure.terms());
        for (Term term : inView) {
            if (term.is(SetOp.SET_MEMBER)) {
                elements.add(term.argument(0));
                offerMembership(term.argument(0), term.argument(1), cases);
            } else if (term.is(SetOp.SET_SUBSET)
                    && inView.contains(Sets.difference(term.argument(0), term.argument(1)))) {
                cases.accept(ProvedClause.of(Draft.axiom(SetAxiom.SUBSET, term.argumentArray())));
            } else if (term.is(SetOp.SET_CHOOSE)) {
                cases.accept(ProvedClause.of(Draft.axiom(SetAxiom.CHOSEN_MEMBER, term.argument(0))));
            }
            if (term.sort().isSet() && branch.closure.classOf(term).size() > 1) {
                equated.add(term);
            }
            if (term.is(SetOp.SET_SINGLETON)) {
                elements.add(term.argument(0));
            }
        }
        equated.forEach(set -> elements.forEach(element -> offerMembership(element, set, cases)));
        for (Term fact : branch.facts()) {
            Term atom = TruthValues.atomOf(fact);
            if (fact.is(SetOp.SET_SUBSET)) {
                for (Term element : elements) {
                    if (element.sort() == fact.argument(0).sort().element()) {
                        cases.accept(ProvedClause.of(
                                Draft.axiom(SetAxiom.SUBSET, fact.argument(0), fact.argument(1), element)));
                        offerMembership(element, fact.argument(0), cases);
                    }
                }
            } else if (atom != fact
                    && (atom.is(CoreOp.EQ) || atom.is(SetOp.SET_SUBSET))
                    && atom.argument(0).sort().isSet()) {
                if (!differences.containsKey(atom)) {
                    differences.put(
                            atom,
                            drafting.introduction(
                                    atom.is(CoreOp.EQ) ? SetWitness.SET_DIFFERENCE : SetWitness.NOT_SUBSET,
                                    List.of(drafting.newWitness(
                                            atom.argument(0).sort().element())),
                                    atom.argumentArray()));
                }
                cases.accept(ProvedClause.of(Objects.requireNonNull(differences.get(atom))));
            }
        }
    }

    private static void offerMembership(Term element, Term set, Consumer<ProvedClause> cases) {
        if (SetAxiom.definesMembers(set) && set.sort().element() == element.sort()) {
            cases.accept(ProvedClause.of(Draft.axiom(SetAxiom.MEMBERSHIP, element, set)));
        }
    }
}
