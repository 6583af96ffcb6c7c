package org.whittle.javasmt;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rewriter;
import org.whittle.terms.Feature;
import org.whittle.terms.Operators;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.ArrayValue;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/**
 * The places at which a model is listed: its constants, and cells of its functions and arrays. A table leaves out the
 * cells that hold its default, so those that the constraints read are added.
 */
final class ModelCells {
    private final Model model;
    private final Evaluator evaluator;
    private final Set<Cell> cells = new LinkedHashSet<>();

    /** For each array of the constraints, the symbol's cell that it is, apart from what was stored into it. */
    private final Map<Term, Cell> origins = new HashMap<>();

    /** A symbol at some arguments, and then at some indices. */
    record Cell(Symbol symbol, Seq<Value> arguments, Term key) {
        static Cell of(Symbol symbol, Seq<Value> arguments) {
            return new Cell(
                    symbol, arguments, symbol.apply(arguments.map(Value::term).toJavaArray(Term[]::new)));
        }

        Cell at(Value index) {
            return new Cell(symbol, arguments.append(index), Terms.select(key, index.term()));
        }
    }

    private ModelCells(Model model, Evaluator evaluator) {
        this.model = model;
        this.evaluator = evaluator;
    }

    /** None has an array as its value. */
    static List<Cell> of(Model model, Evaluator evaluator, Seq<Term> constraints) {
        ModelCells found = new ModelCells(model, evaluator);
        model.symbols().forEach(found::addTable);
        // An equation often fixes a quantifier's variable, and with it the cell that is read.
        Seq<Term> opened =
                constraints.filter(formula -> formula.uses(Feature.BINDERS)).map(Rewriter::simplify);
        Term unused = Terms.and(constraints.appendAll(opened)).<Term>fold((term, parts) -> found.addRead(term));
        return found.cells.stream().filter(cell -> !cell.key().sort().isArray()).toList();
    }

    private void addTable(Symbol symbol) {
        if (symbol.arity() == 0) {
            add(Cell.of(symbol, Vector.empty()));
        } else {
            model.table(symbol)
                    .forEach(table -> table.entries().keySet().forEach(arguments -> add(Cell.of(symbol, arguments))));
        }
    }

    private void add(Cell cell) {
        if (!cell.symbol().isImplicit()
                && cells.add(cell)
                && cell.key().sort().isArray()
                && evaluator.evaluate(cell.key()).getOrNull() instanceof ArrayValue array) {
            array.entries().keySet().toList().sortBy(Value::term).forEach(index -> add(cell.at(index)));
        }
    }

    private Term addRead(Term term) {
        Cell cell = term.looseVariables() == 0 ? cellOf(term) : null;
        if (cell != null) {
            add(cell);
            if (term.sort().isArray()) {
                origins.put(term, cell);
            }
        }
        return term;
    }

    private @Nullable Cell cellOf(Term term) {
        if (term.operator() instanceof Symbol symbol) {
            return Option.traverse(term.arguments(), evaluator::evaluate)
                    .map(arguments -> Cell.of(symbol, arguments))
                    .getOrNull();
        } else if (term.is(Operators.SELECT)) {
            Cell array = origins.get(term.argument(0));
            return array == null
                    ? null
                    : evaluator.evaluate(term.argument(1)).map(array::at).getOrNull();
        } else if (term.is(Operators.ITE) && term.sort().isArray()) {
            return origins.get(term.argument(evaluator.holds(term.argument(0)) ? 1 : 2));
        }
        return term.is(Operators.STORE) ? origins.get(term.argument(0)) : null;
    }
}
