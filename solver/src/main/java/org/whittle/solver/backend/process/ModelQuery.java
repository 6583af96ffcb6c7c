package org.whittle.solver.backend.process;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Selector;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.smtlib.SessionWriter;
import org.whittle.terms.model.DatatypeValue;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.SExpression;

/**
 * Builds a model from one {@code get-value} of the formulas' constants, applications and their arguments. Solvers agree
 * far more on that than on how they print functions, and it also shows what they made of a division by zero.
 */
final class ModelQuery extends Traversal {
    private final SessionWriter writer;
    private final TermSet seen = new TermSet();
    private final TermSet asked = new TermSet();
    private final List<Term> applications = new ArrayList<>();
    private final List<Value> values = new ArrayList<>();

    ModelQuery(List<Term> formulas, SessionWriter writer) {
        super(Budget.unlimited());
        this.writer = writer;
        formulas.forEach(this::walk);
    }

    @Override
    protected boolean enter(Term term) {
        if (term.isValue() && term.sort().isUninterpreted()) {
            throw new ChildFailure("has its own names for elements, and so no model that holds " + term);
        }
        return seen.add(term);
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return position == term.arity() && term.operator() instanceof RecursiveFunction function
                ? function.body()
                : super.child(term, position);
    }

    @Override
    protected void leave(Term term) {
        if (term.looseVariables() == 0 && SymbolCollector.symbolAt(term) != null) {
            applications.add(term);
            asked.add(term);
            term.arguments().forEach(asked::add);
        }
    }

    /** Sends the requests through a function that gives the reply to each. */
    Model ask(Function<String, SExpression> request) {
        if (asked.isEmpty()) {
            return Model.empty();
        }
        StringBuilder command = new StringBuilder("(get-value (");
        for (int i = 0; i < asked.size(); i++) {
            command.append(i == 0 ? "" : " ").append(writer.text(asked.termAt(i)));
        }
        SExpression reply = request.apply(command + "))\n");
        if (reply.items().size() != asked.size()
                || reply.items().exists(pair -> pair.items().size() != 2)) {
            throw ChildFailure.unexpected(reply);
        }
        ValueReader reader = new ValueReader(writer, io.vavr.Lazy.of(() -> request.apply("(get-model)\n")));
        for (SExpression pair : reply.items()) {
            values.add(
                    reader.read(pair.items().get(1), asked.termAt(values.size()).sort()));
        }
        Model.Builder model = Model.builder();
        reader.addUniverses(model);
        tables().forEach((symbol, rows) -> model.put(
                symbol, FunctionTable.of(rows, rows.values().iterator().next())));
        return model.build();
    }

    private Map<Symbol, Map<List<Value>, Value>> tables() {
        Map<Symbol, Map<List<Value>, Value>> tables = new LinkedHashMap<>();
        for (Term term : applications) {
            Symbol symbol = SymbolCollector.symbolAt(term);
            List<Value> arguments = term.arguments().map(this::valueOf).toJavaList();
            if (symbol != null && (!symbol.isImplicit() || isUnspecified(term, arguments))) {
                tables.computeIfAbsent(symbol, key -> new LinkedHashMap<>())
                        .put(arguments.subList(0, symbol.arity()), valueOf(term));
            }
        }
        return tables;
    }

    /** Whether a selector meets the wrong constructor, or a division a zero. */
    private static boolean isUnspecified(Term term, List<Value> arguments) {
        return term.operator() instanceof Selector selector
                ? ((DatatypeValue) arguments.get(0)).constructor() != selector.constructor()
                : ((NumberValue) arguments.get(1)).rational().isZero();
    }

    private Value valueOf(Term term) {
        return values.get(asked.numberOf(term));
    }
}
