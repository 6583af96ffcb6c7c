package org.whittle.tactics.internal.slices;

import io.vavr.control.Option;
import java.util.List;
import org.whittle.terms.Assertion;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/**
 * Assertions whose models go with any models of the rest of their goal.
 *
 * @param symbols those that the assertions depend on, the implicit ones included
 * @param size about the number of terms
 */
public record IndependentPart(List<Assertion> assertions, List<Symbol> symbols, long size) {
    /** Copies what a model of this part says of it. Any other symbol there has a value that another part may not take. */
    public void copyValues(Model model, Model.Builder joined) {
        for (Sort sort : model.uninterpretedSorts()) {
            joined.universe(sort, model.universeSize(sort));
        }
        for (Symbol symbol : symbols) {
            Option<Value> value = symbol.arity() == 0 ? model.value(symbol) : Option.none();
            if (value.isDefined()) {
                joined.put(symbol, value.get());
            } else if (model.table(symbol).isDefined()) {
                joined.put(symbol, model.table(symbol).get());
            } else if (model.has(symbol)) {
                joined.define(symbol, model.body(symbol).get());
            }
        }
    }
}
