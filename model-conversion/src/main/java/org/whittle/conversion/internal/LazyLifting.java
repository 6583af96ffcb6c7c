package org.whittle.conversion.internal;

import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Step;
import org.whittle.conversion.internal.LiveSteps.Entry;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/**
 * Reads values of the input from a model of the goal, and lifts only the steps that they depend on. It agrees with
 * lifting the whole trail, and is good for as long as the steps stay as they are.
 */
public final class LazyLifting {
    private final LiveSteps steps;
    private final Model.Builder model;
    private final @Nullable BiConsumer<Symbol, Model.Builder> source;
    private final Set<Entry> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Entry> needed = new ArrayList<>();
    private final SymbolCollector collector = new SymbolCollector(Budget.unlimited(), this::reach);

    public LazyLifting(LiveSteps steps, Model model) {
        this.steps = steps;
        this.model = model.toBuilder();
        this.source = null;
    }

    /** Starts from no model, and has the source copy each symbol that is needed and has no step. */
    public LazyLifting(LiveSteps steps, BiConsumer<Symbol, Model.Builder> source) {
        this.steps = steps;
        this.model = Model.builder();
        this.source = source;
    }

    /** The term's value, with defaults for symbols that nothing constrains. */
    public Option<Value> evaluate(Term term) {
        collector.walk(term);
        for (int i = 0; i < needed.size(); i++) {
            for (Definition definition : needed.get(i).step.definitions()) {
                walk(definition);
            }
        }
        needed.sort((left, right) -> Long.compare(right.position, left.position));
        List<Step> newestFirst = new ArrayList<>();
        for (Entry entry : needed) {
            newestFirst.add(entry.step);
        }
        needed.clear();
        Lifting.run(newestFirst, model);
        return model.evaluateAndComplete(term);
    }

    private void walk(Definition definition) {
        if (definition.otherwise().isDefined()) {
            collector.walk(definition.otherwise().get());
        }
        for (Definition.Row row : definition.rows()) {
            row.arguments().forEach(collector::walk);
            collector.walk(row.result());
        }
    }

    private void reach(Symbol symbol) {
        Entry entry = steps.stepOn(symbol);
        if (entry != null && reached.add(entry)) {
            needed.add(entry);
        } else if (entry == null && source != null) {
            source.accept(symbol, model);
        }
    }
}
