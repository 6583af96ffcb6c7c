package org.whittle.terms.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.whittle.terms.Symbol;

/** The tables behind a model or its builder, with values as they were given. */
final class Interpretation {
    final Map<Symbol, Value> constants;
    final Map<Symbol, FunctionTable> functions;
    final Universes universes;

    Interpretation() {
        constants = new LinkedHashMap<>();
        functions = new LinkedHashMap<>();
        universes = new Universes();
    }

    Interpretation(Interpretation original) {
        constants = new LinkedHashMap<>(original.constants);
        functions = new LinkedHashMap<>(original.functions);
        universes = new Universes(original.universes);
    }

    boolean has(Symbol symbol) {
        return (symbol.arity() == 0 ? constants : functions).containsKey(symbol);
    }
}
