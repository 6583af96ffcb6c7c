package org.whittle.solver.proof.arrays;

import io.vavr.collection.Seq;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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
import org.whittle.terms.internal.theory.Op;

/** Follows each read down the stores of each array in view, as far as the indices are known to differ. */
public final class ArrayProver implements TheoryProver {
    /** Arrays times indices is quadratic, and a branch that wants more is the engine's to refute. */
    private static final int MOST_READS = 20_000;

    private final Drafting drafting;
    private final TermMap<Draft> differences = new TermMap<>();

    public ArrayProver(Drafting drafting) {
        this.drafting = drafting;
    }

    @Override
    public @Nullable Draft normalised(Term equation, Function<Term, @Nullable Draft> distinctness) {
        if (!equation.argument(0).is(ArrayOp.STORE)) {
            return null;
        }
        // Indices that are the same but for their literals may be at constant distances.
        Map<Seq<Term>, Set<Term>> groups = new LinkedHashMap<>();
        for (Term left = equation.argument(0), right = equation.argument(1);
                left != right && (left.is(ArrayOp.STORE) || right.is(ArrayOp.STORE)); ) {
            boolean takesLeft = left.is(ArrayOp.STORE) && (left.height() >= right.height() || !right.is(ArrayOp.STORE));
            Term index = (takesLeft ? left : right).argument(1);
            Seq<Term> unknowns = Op.of(index).isAssociative()
                    ? index.arguments().reject(Term::isValue)
                    : io.vavr.collection.Array.of(index);
            groups.computeIfAbsent(unknowns, same -> new LinkedHashSet<>()).add(index);
            left = takesLeft ? left.argument(0) : left;
            right = takesLeft ? right : right.argument(0);
        }
        List<Draft> premises = groups.values().stream()
                .filter(group -> group.size() > 1)
                .map(group -> distinctness.apply(Terms.distinct(group)))
                .filter(Objects::nonNull)
                .toList();
        return drafting.attempt(ArrayRule.STORE_ORDER, equation, premises);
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
                cases.accept(ProvedClause.of(differenceOf(atom)));
            }
        }
        // The element of a store may be all that a lemma says of it.
        Set<Term> mentioned = atomsAndOperands(branch);
        arrays.stream()
                .filter(array -> array.is(ArrayOp.STORE) && mentioned.contains(array.argument(2)))
                .forEach(store -> indices.add(store.argument(1)));
        Set<Term> passed = new HashSet<>();
        for (Term array : arrays) {
            for (Iterator<Term> rest = indices.iterator(); rest.hasNext() && passed.size() < MOST_READS; ) {
                Term index = rest.next();
                if (index.sort() == array.sort().index()) {
                    follow(array, index, branch, passed, cases);
                }
            }
        }
    }

    private static Set<Term> atomsAndOperands(Branch branch) {
        Set<Term> terms = new HashSet<>();
        for (Term fact : branch.facts()) {
            Term atom = TruthValues.atomOf(fact);
            terms.add(atom);
            atom.arguments().forEach(terms::add);
        }
        return terms;
    }

    private Draft differenceOf(Term equation) {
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
