package org.whittle.terms.internal.quant;

import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.Fold;

/** Finds the variables of terms that are bound outside them, by de Bruijn index. Results are kept between calls. */
public final class LooseVariables extends Fold<BitSet> {
    private static final BitSet NONE = new BitSet();

    public LooseVariables(Budget budget) {
        super(budget);
    }

    /** Those in the patterns of inner quantifiers count. The caller does not change the set. */
    public static BitSet of(Term term) {
        return new LooseVariables(Budget.unlimited()).fold(term);
    }

    /** The variables themselves, as seen from outside the term, by ascending index. */
    public static Term[] termsIn(Term root) {
        SortedMap<Integer, Term> found = new TreeMap<>();
        Binders.forEachLoose(root, variable -> found.put(variable.index(0), variable));
        return found.values().toArray(new Term[0]);
    }

    /**
     * Checks that loose variable {@code i} of a body can be argument {@code i} of the function.
     *
     * @throws SortException if not
     */
    public static void checkAreParameters(Symbol function, Term body) {
        for (Term variable : termsIn(body)) {
            if (variable.index(0) >= function.arity() || variable.sort() != function.domain(variable.index(0))) {
                throw new SortException("the body holds a variable that is no argument of '" + function + "'");
            }
        }
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return term.looseVariables() == 0 ? null : Annotation.child(term, position);
    }

    @Override
    protected BitSet combine(Term term) {
        if (term.looseVariables() == 0) {
            return NONE;
        }
        BitSet all = new BitSet();
        if (term instanceof Variable variable) {
            all.set(variable.index());
        }
        int position = 0;
        for (Term child = child(term, 0); child != null; child = child(term, ++position)) {
            all.or(resultOf(child));
        }
        return term instanceof Binder ? all.get(1, all.length()) : all;
    }
}
