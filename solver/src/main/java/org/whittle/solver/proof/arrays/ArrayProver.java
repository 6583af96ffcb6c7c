package org.whittle.solver.proof.arrays;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.arrays.ArrayAxiom;
import org.whittle.proofs.internal.arrays.ArrayRule;
import org.whittle.proofs.internal.arrays.ArrayWitness;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.solver.proof.tableau.Branch;
import org.whittle.solver.proof.tableau.ProvedClause;
import org.whittle.solver.proof.tableau.TheoryProver;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.arrays.ArrayOp;
import org.whittle.terms.internal.core.CoreOp;

/** Follows each read down the stores of each array in view, as far as the indices are known to differ. */
public final class ArrayProver implements TheoryProver {
    private final TermMap<Draft> differences = new TermMap<>();

    @Override
    public List<ProofRule> normalisers(Term left) {
        return left.is(ArrayOp.STORE) ? List.of(ArrayRule.STORE_ORDER) : List.of();
    }

    @Override
    public void offerCases(Branch branch, Consumer<ProvedClause> cases) {
        Set<Term> arrays = new LinkedHashSet<>();
        Set<Term> indices = new LinkedHashSet<>();
        for (Term term : branch.closure.terms()) {
            if (term.is(ArrayOp.SELECT)) {
                arrays.add(term.argument(0));
                indices.add(term.argument(1));
            } else if (term.sort().isArray() && branch.closure.classOf(term).size() > 1) {
                arrays.add(term);
            }
        }
        for (Term fact : branch.facts()) {
            Term atom = TruthValues.atomOf(fact);
            if (atom != fact && atom.is(CoreOp.EQ) && atom.argument(0).sort().isArray()) {
                cases.accept(ProvedClause.of(differenceOf(atom, branch.drafting)));
            }
        }
        Set<Term> passed = new HashSet<>();
        for (Term array : arrays) {
            Set<Term> wanted = new LinkedHashSet<>(indices);
            // The element of a store may be all that a lemma says of it.
            arrays.stream()
                    .filter(other -> other.is(ArrayOp.STORE) && isInView(other.argument(2), branch))
                    .forEach(other -> wanted.add(other.argument(1)));
            for (Term index : wanted) {
                if (index.sort() == array.sort().index()) {
                    follow(array, index, branch, passed, cases);
                }
            }
        }
    }

    private static boolean isInView(Term element, Branch branch) {
        return branch.facts().stream()
                .map(TruthValues::atomOf)
                .anyMatch(atom -> atom == element || atom.arguments().contains(element));
    }

    private Draft differenceOf(Term equation, Drafting drafting) {
        Draft known = differences.get(equation);
        if (known == null) {
            known = drafting.introduction(
                    ArrayWitness.ARRAY_DIFFERENCE,
                    List.of(drafting.newWitness(equation.argument(0).sort().index())),
                    equation.argumentArray());
            differences.put(equation, known);
        }
        return known;
    }

    private static void follow(Term top, Term index, Branch branch, Set<Term> passed, Consumer<ProvedClause> cases) {
        for (Term array = top; passed.add(Terms.select(array, index)); array = array.argument(0)) {
            if (array.is(ArrayOp.CONST_ARRAY) || array.is(ArrayOp.LAMBDA)) {
                cases.accept(ProvedClause.of(Draft.axiom(ArrayAxiom.OWN_ELEMENT, array, index)));
            }
            if (!array.is(ArrayOp.STORE)) {
                return;
            }
            if (array.argument(1) != index) {
                cases.accept(ProvedClause.of(Draft.axiom(ArrayAxiom.READ_OVER_WRITE, array, index)));
            }
            if (!branch.implies(Terms.not(Terms.eq(array.argument(1), index)))) {
                cases.accept(ProvedClause.of(Draft.axiom(ArrayAxiom.OWN_ELEMENT, array, array.argument(1))));
                branch.closure.open(Terms.select(array, index));
                return;
            }
        }
    }
}
