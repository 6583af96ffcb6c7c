package org.whittle.proofs.internal.core;

import java.util.ArrayList;
import java.util.List;
import org.whittle.proofs.internal.FoldedLiterals;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.terms.Binder;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/** Classes of terms that are known to be equal. A value is the root of its class. */
final class TermClasses {
    private final TermMap<Term> parents = new TermMap<>();
    private final List<Term> separations = new ArrayList<>();
    private boolean contradictory;

    private Term root(Term term) {
        Term root = term;
        for (Term parent = parents.get(root); parent != null; parent = parents.get(root)) {
            Term above = parents.get(parent);
            parents.put(root, above == null ? parent : above);
            root = parent;
        }
        return root;
    }

    private boolean areEqual(Term one, Term other) {
        return root(one) == root(other);
    }

    private void merge(Term one, Term other) {
        Term first = root(one);
        Term second = root(other);
        if (first != second) {
            contradictory |= first.isValue() && second.isValue();
            parents.put(first.isValue() ? second : first, first.isValue() ? first : second);
        }
    }

    void assume(Term formula, boolean truth) {
        Term atom = TruthValues.atomOf(formula);
        boolean holds = truth == TruthValues.isPositive(formula);
        merge(atom, Terms.bool(holds));
        if (holds && atom.is(CoreOp.EQ)) {
            merge(atom.argument(0), atom.argument(1));
        } else if (atom.is(holds ? CoreOp.DISTINCT : CoreOp.EQ)) {
            separations.add(atom);
        }
    }

    /** Merges two terms, which must be equal for a reason that lies one level down. */
    void conclude(Term one, Term other) {
        ProofRule.require(one == other
                || areCongruent(one, other)
                || evaluatesTo(one, other)
                || evaluatesTo(other, one)
                || (other == Terms.TRUE && one.is(CoreOp.EQ) && areEqual(one.argument(0), one.argument(1)))
                || (one.is(CoreOp.NOT)
                        && other.isValue()
                        && other.sort().isBool()
                        && areEqual(one.argument(0), Terms.bool(other == Terms.FALSE))));
        merge(one, other);
    }

    private boolean evaluatesTo(Term term, Term value) {
        return value.isValue()
                && !(term instanceof Binder)
                && FoldedLiterals.atTop(term.withArguments(
                                term.arguments().map(this::root).toJavaArray(Term[]::new)))
                        == value;
    }

    private boolean areCongruent(Term one, Term other) {
        if (!one.operator().equals(other.operator())
                || one.arity() != other.arity()
                || one.sort() != other.sort()
                || one.arity() == 0) {
            return false;
        }
        boolean inOrder = true;
        for (int i = 0; i < one.arity() && inOrder; i++) {
            inOrder = areEqual(one.argument(i), other.argument(i));
        }
        return inOrder
                || (one.arity() == 2
                        && Op.of(one).isCommutative()
                        && areEqual(one.argument(0), other.argument(1))
                        && areEqual(one.argument(1), other.argument(0)));
    }

    boolean isContradictory() {
        for (int i = 0; i < separations.size() && !contradictory; i++) {
            TermSet roots = new TermSet();
            for (Term member : separations.get(i).argumentArray()) {
                contradictory |= !roots.add(root(member));
            }
        }
        return contradictory;
    }
}
