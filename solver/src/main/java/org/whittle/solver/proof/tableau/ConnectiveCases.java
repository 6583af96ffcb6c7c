package org.whittle.solver.proof.tableau;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.whittle.proofs.internal.core.CoreAxiom;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.solver.proof.drafts.Clauses;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.terms.Operator;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;

/** The cases of connectives, {@code ite} and {@code distinct}. */
public final class ConnectiveCases implements TheoryProver {
    private static final int WIDEST_DISTINCT = 100;

    @Override
    public void offerCases(Branch branch, Consumer<ProvedClause> cases) {
        for (Term fact : branch.facts()) {
            Term atom = TruthValues.atomOf(fact);
            if (TruthValues.isConnective(atom)) {
                for (List<Term> alternatives : clausesOf(atom, atom == fact)) {
                    Set<Term> literals = new LinkedHashSet<>(List.of(Clauses.negated(fact)));
                    literals.addAll(alternatives);
                    cases.accept(ProvedClause.by(CoreRule.RESOLUTION, literals, List.of(), atom));
                }
            } else if (atom.is(CoreOp.DISTINCT) && atom.arity() <= WIDEST_DISTINCT) {
                cases.accept(ProvedClause.of(Draft.axiom(CoreAxiom.DISTINCT, atom)));
            }
        }
        Map<Operator, Term> applications = new HashMap<>();
        for (Term term : branch.closure.terms()) {
            Term earlier = term.is(CoreOp.SYMBOL) ? applications.put(term.operator(), term) : null;
            for (int i = 0; earlier != null && i < term.arity(); i++) {
                // The search may have found two arguments equal without a lemma.
                Term same = Terms.eq(earlier.argument(i), term.argument(i));
                if (branch.restated(same) != null) {
                    cases.accept(ProvedClause.eitherWay(same));
                }
            }
            if (term.is(CoreOp.ITE) && !term.sort().isBool()) {
                Draft.axioms(CoreAxiom.CHOICE, term).forEach(axiom -> cases.accept(ProvedClause.of(axiom)));
            }
        }
    }

    /** The clauses over its arguments that a connective with this truth value comes to. */
    private static List<List<Term>> clausesOf(Term connective, boolean truth) {
        Term first = connective.argument(0);
        if (connective.is(CoreOp.ITE) || connective.is(CoreOp.EQ) || connective.is(CoreOp.XOR)) {
            boolean isChoice = connective.is(CoreOp.ITE);
            boolean same = truth != connective.is(CoreOp.XOR);
            return List.of(
                    List.of(Clauses.signed(first, false), Clauses.signed(connective.argument(1), same)),
                    List.of(
                            Clauses.signed(first, true),
                            Clauses.signed(connective.argument(isChoice ? 2 : 1), isChoice == same)));
        }
        List<Term> parts = new ArrayList<>();
        for (int i = 0; i < connective.arity(); i++) {
            parts.add(Clauses.signed(connective.argument(i), truth != (i == 0 && connective.is(CoreOp.IMPLIES))));
        }
        return truth == connective.is(CoreOp.AND) ? parts.stream().map(List::of).toList() : List.of(parts);
    }
}
