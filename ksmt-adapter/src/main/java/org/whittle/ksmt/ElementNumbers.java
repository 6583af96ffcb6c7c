package org.whittle.ksmt;

import io.ksmt.KContext;
import io.ksmt.expr.KUninterpretedSortValue;
import io.ksmt.sort.KUninterpretedSort;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.whittle.terms.Sort;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.Model;

/** KSMT's values for the elements of a model. One that the assertions name keeps its number; the others take the free ones. */
final class ElementNumbers {
    private final Map<ElementValue, KUninterpretedSortValue> values = new HashMap<>();
    private final Map<KUninterpretedSort, Set<KUninterpretedSortValue>> universes = new LinkedHashMap<>();
    private final KContext context;
    private final Model model;
    private final KsmtVocabulary vocabulary;

    ElementNumbers(KContext context, Model model, KsmtVocabulary vocabulary) {
        this.context = context;
        this.model = model;
        this.vocabulary = vocabulary;
        vocabulary.elements().forEach((value, constant) -> values.put(model.element(constant), value));
        model.uninterpretedSorts().forEach(this::number);
        model.symbols().forEach(symbol -> symbol.domain().append(symbol.range()).forEach(this::number));
    }

    private void number(Sort sort) {
        sort.arguments().forEach(this::number);
        if (!sort.isUninterpreted() || universes.containsKey(context.mkUninterpretedSort(sort.name()))) {
            return;
        }
        KUninterpretedSort theirs = context.mkUninterpretedSort(sort.name());
        Set<KUninterpretedSortValue> universe = new LinkedHashSet<>();
        int next = 0;
        for (ElementValue element : model.universe(sort)) {
            while (!values.containsKey(element)) {
                KUninterpretedSortValue candidate = context.mkUninterpretedSortValue(theirs, next++);
                if (!vocabulary.elements().containsKey(candidate)) {
                    values.put(element, candidate);
                }
            }
            universe.add(values.get(element));
        }
        universes.put(theirs, Collections.unmodifiableSet(universe));
    }

    Map<KUninterpretedSort, Set<KUninterpretedSortValue>> universes() {
        return Collections.unmodifiableMap(universes);
    }

    /** A sort of which the model says nothing has one element, as it has for KSMT's evaluator. */
    KUninterpretedSortValue valueOf(ElementValue element) {
        KUninterpretedSortValue value = values.get(element);
        return value != null
                ? value
                : context.mkUninterpretedSortValue(
                        context.mkUninterpretedSort(element.sort().name()), 0);
    }

    /** The vocabulary in which each of these values is its element. */
    KsmtVocabulary vocabulary() {
        KsmtVocabulary literal = vocabulary;
        for (Map.Entry<ElementValue, KUninterpretedSortValue> entry : values.entrySet()) {
            literal = literal.with(entry.getValue(), entry.getKey().term());
        }
        return literal;
    }
}
