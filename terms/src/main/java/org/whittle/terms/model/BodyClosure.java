package org.whittle.terms.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.Transformer;

/**
 * Puts a model's values and functions in place of the symbols of a function's body. The body then means the same
 * whatever becomes of those symbols, and can be printed by itself.
 */
final class BodyClosure extends Transformer {
    private final Model.Builder model;
    private final Interpretation interpretation;
    private final Map<Symbol, Term> bodies = new HashMap<>();

    BodyClosure(Model.Builder model, Interpretation interpretation) {
        super(Budget.unlimited());
        this.model = model;
        this.interpretation = interpretation;
    }

    @Override
    protected @Nullable Term before(Term term) {
        if (term.looseVariables() > 0) {
            return null;
        }
        return term.isValue()
                ? term
                : model.evaluateAndComplete(term).map(Value::term).getOrNull();
    }

    @Override
    protected Term after(Term original, Term rebuilt) {
        if (!(rebuilt.operator() instanceof Symbol function) || function.isImplicit()) {
            return rebuilt;
        }
        if (!interpretation.has(function)) {
            Value fallback = interpretation.universes.domains().valueAt(function.range(), 0);
            model.put(function, FunctionTable.of(Map.of(), fallback));
        }
        return Binders.instantiate(bodies.computeIfAbsent(function, interpretation::bodyOf), rebuilt.argumentArray());
    }
}
