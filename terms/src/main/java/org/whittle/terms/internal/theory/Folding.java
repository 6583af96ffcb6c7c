package org.whittle.terms.internal.theory;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.model.Value;

/** Evaluates one operator over literals, knowing only what is the same in every model. */
public final class Folding implements Semantics {
    private final Budget budget;

    private Folding(Budget budget) {
        this.budget = budget;
    }

    /** The scalar value of the term; null if it has none, as a division by zero has not. */
    public static @Nullable Value valueOf(Term term, Budget budget) {
        Value[] arguments = new Value[term.arity()];
        for (int i = 0; i < arguments.length; i++) {
            if (!term.argument(i).isValue()) {
                return null;
            }
            arguments[i] = (Value) term.argument(i).operator();
        }
        return SortKind.of(term.sort()).isScalar() ? apply(term, arguments, budget) : null;
    }

    /** The value of the term if its arguments have these; null if that depends on the model. */
    public static @Nullable Value apply(Term term, Value[] arguments, Budget budget) {
        return Op.of(term).meaning(term, arguments, new Folding(budget));
    }

    @Override
    public @Nullable Value apply(Symbol symbol, Value... arguments) {
        return null;
    }

    @Override
    public Domains domains() {
        return Domains.largest();
    }

    @Override
    public Budget budget() {
        return budget;
    }
}
