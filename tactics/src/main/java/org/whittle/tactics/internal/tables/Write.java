package org.whittle.tactics.internal.tables;

import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.functions.TableSorts;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;

/**
 * An array that is another with an element at an index, if a guard holds. That is a store, or the choice between a store
 * and the array under it, as {@code if (c) a[i] = e} is encoded.
 */
record Write(Term below, Term index, Term element, Term guard) {
    // How far down an element or a guard the old element is looked for.
    private static final int DEEPEST = 3;
    private static final int WIDEST = 4;

    /** Null if the array is neither. */
    static @Nullable Write of(Term array) {
        if (!array.is(CoreOp.ITE)) {
            return isStore(array) ? of(array, Terms.TRUE) : null;
        }
        for (int side = 1; side <= 2; side++) {
            Term store = array.argument(side);
            if (isStore(store) && store.argument(0) == array.argument(3 - side)) {
                return of(store, side == 1 ? array.argument(0) : Connectives.negate(array.argument(0)));
            }
        }
        return null;
    }

    private static Write of(Term store, Term guard) {
        return new Write(store.argument(0), store.argument(1), store.argument(2), guard);
    }

    private static boolean isStore(Term term) {
        TableSorts arrays = BuiltInTactics.ofOperator(term).tables();
        return arrays != null && arrays.isWrite(term);
    }

    /** Whether it could be a row of a table. */
    boolean isRow() {
        return guard == Terms.TRUE && Table.isLiteral(index);
    }

    /** The read of the element that is overwritten, if the write is made from it, as {@code a[i] += 1} is. */
    @Nullable
    Term oldElement() {
        Term found = isRow() ? null : oldElementIn(element, DEEPEST);
        return found != null || guard == Terms.TRUE ? found : oldElementIn(guard, DEEPEST);
    }

    private @Nullable Term oldElementIn(Term term, int depth) {
        if (FactTables.isRead(term)) {
            return term.argument(0) == below && term.argument(1) == index ? term : null;
        }
        Term found = null;
        for (int i = 0; found == null && isSearched(term, depth) && i < term.arity(); i++) {
            found = oldElementIn(term.argument(i), depth - 1);
        }
        return found;
    }

    /** The same write, with a term in the place of the old element. */
    Write given(Term oldElement, Term value) {
        return new Write(
                below, index, replace(element, oldElement, value, DEEPEST), replace(guard, oldElement, value, DEEPEST));
    }

    private static Term replace(Term term, Term old, Term value, int depth) {
        if (term == old || !isSearched(term, depth)) {
            return term == old ? value : term;
        }
        Term[] arguments = new Term[term.arity()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = replace(term.argument(i), old, value, depth - 1);
        }
        return term.withArguments(arguments);
    }

    private static boolean isSearched(Term term, int depth) {
        return depth > 0 && term.arity() > 0 && term.arity() <= WIDEST && !FactTables.isRead(term);
    }
}
