package org.whittle.solver.proof.datatypes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.proofs.internal.datatypes.DatatypeAxiom;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.solver.proof.tableau.Branch;
import org.whittle.solver.proof.tableau.ProvedClause;
import org.whittle.solver.proof.tableau.TheoryProver;
import org.whittle.terms.Constructor;
import org.whittle.terms.Selector;
import org.whittle.terms.Term;
import org.whittle.terms.Tester;
import org.whittle.terms.internal.core.CoreOp;

/** Offers the axioms of the constructors and testers in view, and finds a value that contains itself. */
public final class DatatypeProver implements TheoryProver {
    @Override
    public void offerCases(Branch branch, Consumer<ProvedClause> cases) {
        Consumer<Draft> axioms = axiom -> cases.accept(ProvedClause.of(axiom));
        Map<Term, Term> builders = new LinkedHashMap<>();
        for (Term term : branch.closure.terms()) {
            if (term.operator() instanceof Constructor) {
                Term earlier = builders.putIfAbsent(branch.closure.root(term), term);
                if (earlier != null && !earlier.is(term.operator())) {
                    axioms.accept(Draft.axiom(DatatypeAxiom.CONSTRUCTOR_CLASH, earlier, term));
                } else if (earlier != null) {
                    Draft.axioms(DatatypeAxiom.FIELD, earlier).forEach(axioms);
                    Draft.axioms(DatatypeAxiom.FIELD, term).forEach(axioms);
                }
            }
        }
        for (Term term : branch.closure.terms()) {
            if (term.operator() instanceof Tester) {
                axioms.accept(Draft.axiom(DatatypeAxiom.TESTER, term));
            } else if (term.operator() instanceof Selector
                    && builders.containsKey(branch.closure.root(term.argument(0)))) {
                branch.closure.open(term);
                Draft.axioms(
                                DatatypeAxiom.FIELD,
                                Objects.requireNonNull(builders.get(branch.closure.root(term.argument(0)))))
                        .forEach(axioms);
            }
        }
        offerCycle(branch, builders, axioms);
        for (Term fact : branch.facts()) {
            Term atom = TruthValues.atomOf(fact);
            for (int side = 0;
                    side < 2
                            && atom != fact
                            && atom.is(CoreOp.EQ)
                            && atom.argument(0).sort().isDatatype();
                    side++) {
                if (!builders.containsKey(branch.closure.root(atom.argument(side)))) {
                    axioms.accept(Draft.axiom(DatatypeAxiom.CONSTRUCTOR_CASES, atom.argument(side)));
                }
            }
        }
    }

    /** Drops the classes from which no argument leads on, and then walks from any that is left until it comes round. */
    private static void offerCycle(Branch branch, Map<Term, Term> builders, Consumer<Draft> axioms) {
        Map<Term, Term> left = new LinkedHashMap<>(builders);
        Predicate<Term> leadsOn = argument -> left.containsKey(branch.closure.root(argument));
        for (int before = -1; before != left.size(); ) {
            before = left.size();
            left.values().removeIf(built -> !built.arguments().exists(leadsOn));
        }
        if (left.isEmpty()) {
            return;
        }
        List<Term> walk = new ArrayList<>();
        Map<Term, Integer> positions = new HashMap<>();
        Term built = left.values().iterator().next();
        while (positions.putIfAbsent(built, walk.size()) == null) {
            Term argument = built.arguments().find(leadsOn).get();
            Collections.addAll(walk, built, argument);
            built = Objects.requireNonNull(left.get(branch.closure.root(argument)));
        }
        axioms.accept(Draft.axiom(
                DatatypeAxiom.ACYCLICITY,
                walk.subList(Objects.requireNonNull(positions.get(built)), walk.size())
                        .toArray(new Term[0])));
    }
}
