package org.whittle.terms.internal.theory;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.model.Value;

/** What the meaning of an operator may ask of the model in which it is evaluated. */
public interface Semantics {
    /** The value of a symbol, such as an implicit function; null if the model does not say. */
    @Nullable
    Value apply(Symbol symbol, Value... arguments);

    Domains domains();

    /** For a meaning whose work grows with its operands. */
    Budget budget();
}
