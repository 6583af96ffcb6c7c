package org.whittle.conversion;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Feature;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.quant.LooseVariables;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/**
 * The value of an eliminated symbol, as terms to evaluate in a model of what remains. A function is defined by a body, or by a table with a row for each application that matters.
 */
public final class Definition {
    private final Symbol symbol;
    private final Seq<Row> rows;
    private final @Nullable Term otherwise;

    private Definition(Symbol symbol, Seq<Row> rows, @Nullable Term otherwise) {
        this.symbol = symbol;
        this.rows = rows;
        this.otherwise = otherwise;
    }

    /** A constant with this value, or a function that has it for all arguments. */
    public static Definition of(Symbol symbol, Term value) {
        return new Definition(symbol, List.empty(), admitted(Terms.convert(value, symbol.range())));
    }

    /** A function with a body, in which variable {@code i} is argument {@code i}. */
    public static Definition function(Symbol function, Term body) {
        if (body.uses(Feature.BINDERS) || body.uses(Feature.RECURSION)) {
            throw new IllegalArgumentException("the body of a function cannot hold a binder or a recursive call");
        }
        LooseVariables.checkAreParameters(function, body);
        return new Definition(function, List.empty(), Terms.convert(body, function.range()));
    }

    /** A function with these rows, and the default of its sort elsewhere. Of rows that clash, the first counts. */
    public static Definition table(Symbol function, Iterable<Row> rows) {
        if (function.arity() == 0) {
            throw new SortException("'" + function + "' is a constant, and cannot be defined by a table");
        }
        Seq<Row> copy = List.ofAll(rows);
        for (Row row : copy) {
            row.checkFits(function);
        }
        return new Definition(function, copy, null);
    }

    /** A function with these rows, and this value elsewhere. Of rows that clash, the first counts. */
    public static Definition table(Symbol function, Iterable<Row> rows, Term otherwise) {
        return new Definition(function, table(function, rows).rows, of(function, otherwise).otherwise);
    }

    /** A function as a model has it, with the table's own default. */
    public static Definition table(Symbol function, FunctionTable table) {
        Seq<Row> rows = table.entries()
                .toList()
                .map(entry -> row(entry._1().map(Value::term), entry._2().term()));
        return table(function, rows, table.otherwise().term());
    }

    /** A constant or a function as a model has it, or with the default of its sort if the model lacks it. */
    public static Definition from(Model model, Symbol symbol) {
        if (!model.has(symbol)) {
            return of(symbol, model.defaultValue(symbol.range()).term());
        }
        if (symbol.arity() == 0) {
            return of(symbol, model.value(symbol).map(Value::term).getOrElse(() -> model.body(symbol)
                    .get()));
        }
        return model.table(symbol)
                .map(table -> table(symbol, table))
                .getOrElse(() -> function(symbol, model.body(symbol).get()));
    }

    /** One row of a table: the function has the value of the result at the values of the arguments. */
    public static Row row(Iterable<Term> arguments, Term result) {
        return new Row(List.ofAll(arguments), result);
    }

    private static Term admitted(Term term) {
        if (!admitsWithLambdas(term)) {
            throw new IllegalArgumentException("a definition cannot hold a variable, a quantifier or a recursive call");
        }
        return term;
    }

    /** Whether a definition may use the term: it must have a value that can be computed in every model. */
    public static boolean admits(Term term) {
        return term.looseVariables() == 0 && !term.uses(Feature.BINDERS) && !term.uses(Feature.RECURSION);
    }

    /** As {@link #admits}, but for lambdas. A symbol that they leave without a value gets a body in the lifted model. */
    public static boolean admitsWithLambdas(Term term) {
        if (!term.uses(Feature.BINDERS)) {
            return admits(term);
        }
        TermSet binding = new TermSet();
        binding.add(term);
        for (int i = 0; i < binding.size(); i++) {
            Term part = binding.termAt(i);
            if (part instanceof Binder && part.sort().isBool()) {
                return false;
            }
            for (Term argument : part.argumentArray()) {
                if (argument.uses(Feature.BINDERS)) {
                    binding.add(argument);
                }
            }
        }
        return term.looseVariables() == 0 && !term.uses(Feature.RECURSION);
    }

    public Symbol symbol() {
        return symbol;
    }

    public Seq<Row> rows() {
        return rows;
    }

    /** The value where no row applies, which is a constant's value or a function's body; none if any value will do. */
    public Option<Term> otherwise() {
        return Option.of(otherwise);
    }

    @Override
    public String toString() {
        if (otherwise != null && rows.isEmpty()) {
            return symbol + " := " + otherwise;
        }
        return symbol + " := " + rows.mkString("{", ", ", "}") + (otherwise == null ? "" : " else " + otherwise);
    }

    /** One row of a function's table. */
    public static final class Row {
        private final Seq<Term> arguments;
        private final Term result;

        private Row(Seq<Term> arguments, Term result) {
            this.arguments = arguments;
            this.result = result;
        }

        public Seq<Term> arguments() {
            return arguments;
        }

        public Term result() {
            return result;
        }

        private void checkFits(Symbol function) {
            boolean fits =
                    arguments.size() == function.arity() && admitted(result).sort() == function.range();
            int position = 0;
            for (Term argument : arguments) {
                fits = fits && admitted(argument).sort() == function.domain(position++);
            }
            if (!fits) {
                throw new SortException("the row " + this + " does not have the sorts of '" + function + "'");
            }
        }

        @Override
        public String toString() {
            return arguments.mkString("(", " ", ") -> ") + result;
        }
    }
}
