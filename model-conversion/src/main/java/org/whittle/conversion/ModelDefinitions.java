package org.whittle.conversion;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayList;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** Turns a model into definitions, and refuses it where they would not carry all that a formula needs of it. */
final class ModelDefinitions {
    private ModelDefinitions() {}

    static List<Definition> satisfying(Term formula, Model model) {
        List<Definition> definitions = formula.freeSymbols().toList().map(symbol -> Definition.from(model, symbol));
        for (Definition definition : definitions) {
            Seq<Term> values = definition
                    .rows()
                    .flatMap(row -> row.arguments().append(row.result()))
                    .appendAll(definition.otherwise());
            if (values.exists(value -> value.uses(Feature.UNINTERPRETED_SORTS))) {
                throw new IllegalArgumentException("the value of '" + definition.symbol()
                        + "' holds an element of an uninterpreted sort, which no step may take for granted");
            }
        }
        Model defined =
                Trail.empty().append(Step.chosen(definitions, List.empty())).lift(Model.empty());
        Option<Value> truth = defined.evaluate(formula);
        if (truth.exists(value -> value.term() == Terms.FALSE)) {
            throw new IllegalArgumentException("the model does not satisfy the assertions");
        }
        if (truth.isEmpty() && mayReadImplicitFunction(formula)) {
            throw new IllegalArgumentException(
                    "the assertions depend on what SMT-LIB leaves open, such as a division by zero, which no step may define");
        }
        return definitions;
    }

    private static boolean mayReadImplicitFunction(Term formula) {
        ArrayList<Symbol> symbols = new ArrayList<>();
        new SymbolCollector(Budget.unlimited(), symbols::add).walk(formula);
        return symbols.stream().anyMatch(Symbol::isImplicit);
    }
}
