package org.whittle.solver.engine.quant.patterns;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.quant.instances.QuantifiedAtom;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Block;

/**
 * Joins a universal quantifier with those inside it, for a block that has no trigger of its own. In {@code ∀x. x > 0 ⇒
 * ∀y. f(x, y) > 0}, nothing but {@code f(x, y)} can give {@code x} a value.
 */
public final class Prenexing {
    /** A longer way down to the inner quantifier is not searched. */
    private static final int DEEPEST = 8;

    private Prenexing() {}

    /** A universal formula that is equivalent to the atom's, with the variables of one inner block; null if none. */
    public static @Nullable Term pull(QuantifiedAtom atom, Budget budget) {
        List<Term> path = new ArrayList<>();
        IntList positions = new IntList();
        if (!find(atom.body(), true, path, positions, budget)) {
            return null;
        }
        Block inner = Block.of(path.remove(path.size() - 1));
        Sort[] sorts = new Sort[inner.size() + atom.block().size()];
        for (int i = 0; i < sorts.length; i++) {
            sorts[i] = i < inner.size() ? inner.sort(i) : atom.block().sort(i - inner.size());
        }
        Term body = inner.body();
        for (int i = path.size() - 1; i >= 0; i--) {
            Term[] arguments = path.get(i).argumentArray();
            for (int j = 0; j < arguments.length; j++) {
                arguments[j] = j == positions.get(i) ? body : Binders.shift(arguments[j], inner.size());
            }
            body = path.get(i).withArguments(arguments);
        }
        String id = atom.block().id();
        return new Block(
                        true,
                        sorts,
                        body,
                        id == null ? inner.annotation() : inner.annotation().withId(id))
                .toTerm();
    }

    private static boolean find(Term formula, boolean truth, List<Term> path, IntList positions, Budget budget) {
        budget.spend(1);
        if (!formula.uses(Feature.BINDERS) || formula.looseVariables() == 0 || path.size() > DEEPEST) {
            return false;
        }
        path.add(formula);
        if (formula.is(truth ? CoreOp.FORALL : CoreOp.EXISTS)) {
            return true;
        }
        boolean isMonotone =
                formula.is(CoreOp.NOT) || formula.is(CoreOp.AND) || formula.is(CoreOp.OR) || formula.is(CoreOp.IMPLIES);
        for (int i = 0; isMonotone && i < formula.arity(); i++) {
            positions.add(i);
            boolean flips = formula.is(CoreOp.NOT) || (formula.is(CoreOp.IMPLIES) && i == 0);
            if (find(formula.argument(i), truth != flips, path, positions, budget)) {
                return true;
            }
            positions.pop();
        }
        path.remove(path.size() - 1);
        return false;
    }
}
