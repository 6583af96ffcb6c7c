package org.whittle.terms.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.internal.Domains;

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

    /** Whether values of the sort may have several forms, of which the universes decide the canonical one. */
    static boolean hasManyForms(Sort sort) {
        return sort.isArray() || ((sort.isDatatype() || sort.isSet()) && Domains.contains(sort, Sort::isArray));
    }
}
