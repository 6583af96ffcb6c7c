package org.whittle.terms.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/** The tables behind a model or its builder, with values as they were given. */
final class Interpretation {
    final Map<Symbol, Value> constants;
    final Map<Symbol, FunctionTable> functions;

    /** The functions that have no table, and the constants that have no value. A body holds no symbol but implicit ones. */
    final Map<Symbol, Term> bodies;

    final Universes universes;

    Interpretation() {
        constants = new LinkedHashMap<>();
        functions = new LinkedHashMap<>();
        bodies = new LinkedHashMap<>();
        universes = new Universes();
    }

    Interpretation(Interpretation original) {
        constants = new LinkedHashMap<>(original.constants);
        functions = new LinkedHashMap<>(original.functions);
        bodies = new LinkedHashMap<>(original.bodies);
        universes = new Universes(original.universes);
    }

    boolean has(Symbol symbol) {
        return (symbol.arity() == 0 ? constants : functions).containsKey(symbol) || bodies.containsKey(symbol);
    }

    /** The body of a symbol that is here, or its table or value as one. */
    Term bodyOf(Symbol function) {
        Value value = constants.get(function);
        if (value != null) {
            return value.term();
        }
        Term body = bodies.get(function);
        return body != null
                ? body
                : Objects.requireNonNull(functions.get(function)).toBody();
    }
}
