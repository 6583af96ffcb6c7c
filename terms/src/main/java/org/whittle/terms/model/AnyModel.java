package org.whittle.terms.model;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Semantics;

/** Knows only what is the same in every model. */
final class AnyModel implements Semantics {
    static final Semantics INSTANCE = new AnyModel();

    private AnyModel() {}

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
        return Budget.unlimited();
    }
}
