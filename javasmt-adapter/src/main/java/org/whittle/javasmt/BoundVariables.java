package org.whittle.javasmt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Quantifier;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/**
 * Stands in for the variables of a quantifier while its body is visited. Each quantifier has its own, which equal no other
 * symbol. So a visitor that renames free variables leaves them alone, and nothing is captured when it binds them again.
 */
final class BoundVariables {
    private final Map<Term, List<Term>> byQuantifier = new WeakHashMap<>();
    private final Map<Symbol, Integer> indices = new WeakHashMap<>();

    /** Outermost first. */
    synchronized List<Term> of(Term formula, Quantifier block) {
        return byQuantifier.computeIfAbsent(formula, first -> {
            List<Term> variables = new ArrayList<>();
            for (Sort sort : block.variableSorts()) {
                Symbol variable = Symbol.witness("bound", formula.height() - variables.size(), sort);
                indices.put(variable, block.variableSorts().size() - 1 - variables.size());
                variables.add(variable.apply());
            }
            return variables;
        });
    }

    /** The de Bruijn index within its own block; null for any other symbol. */
    synchronized @Nullable Integer indexOf(Symbol symbol) {
        return indices.get(symbol);
    }
}
