package org.whittle.solver.backend.process;

import io.vavr.Lazy;
import io.vavr.collection.IndexedSeq;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.printing.SessionWriter;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.SExpression;

/**
 * Builds a model from one {@code get-value} of the formulas' constants, applications and their arguments. Solvers agree
 * far more on that than on how they print functions, and it also shows what they made of a division by zero.
 */
final class ModelQuery extends Traversal {
    private final List<Term> formulas;
    private final SessionWriter writer;
    private final Function<String, SExpression> request;
    private final Tabulation tabulation = new Tabulation(this::placesInUse);
    private final ValueReader reader;
    private final TermSet seen = new TermSet();
    private final TermSet asked = new TermSet();
    private final List<Term> applications = new ArrayList<>();
    private final Map<Sort, List<Value>> placesByTable = new HashMap<>();
    private List<Value> values = List.of();

    /** The requests go through a function that gives the reply to each. */
    ModelQuery(List<Term> formulas, SessionWriter writer, Function<String, SExpression> request) {
        super(Budget.unlimited());
        this.formulas = formulas;
        this.writer = writer;
        this.request = request;
        this.reader = new ValueReader(writer, Lazy.of(() -> request.apply("(get-model)\n")), tabulation);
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
        return argumentOrBody(term, position);
    }

    @Override
    protected void leave(Term term) {
        if (term.looseVariables() == 0 && SymbolCollector.symbolAt(term) != null) {
            applications.add(term);
            asked.add(term);
            term.arguments().forEach(asked::add);
        }
    }

    Model ask() {
        formulas.forEach(this::walk);
        values = valuesOf(asked);
        Model.Builder builder = Model.builder();
        reader.addUniverses(builder);
        tables(Evaluator.of(builder.build()))
                .forEach((symbol, rows) -> builder.put(
                        symbol, FunctionTable.of(rows, rows.values().iterator().next())));
        Model model = builder.build();
        Evaluator evaluator = Evaluator.withDefaults(model);
        if (!tabulation.wasExact() && !formulas.stream().allMatch(evaluator::holds)) {
            throw new ChildFailure("gave a lambda that no finite table can stand for");
        }
        // Z3's values for finite sets often break the very assertions that it has found satisfiable.
        for (Term formula : formulas) {
            boolean isReadWhole = !formula.uses(Feature.BINDERS) && !formula.uses(Feature.RECURSION);
            if (isReadWhole && evaluator.holds(Terms.not(formula))) {
                throw new ChildFailure("gave values under which one of its assertions is false");
            }
        }
        return model;
    }

    private List<Value> valuesOf(TermSet terms) {
        if (terms.isEmpty()) {
            return List.of();
        }
        StringBuilder command = new StringBuilder("(get-value (");
        for (int i = 0; i < terms.size(); i++) {
            command.append(i == 0 ? "" : " ").append(writer.text(terms.termAt(i)));
        }
        SExpression reply = request.apply(command + "))\n");
        if (reply.items().size() != terms.size()
                || reply.items().exists(pair -> pair.items().size() != 2)) {
            throw ChildFailure.unexpected(reply);
        }
        List<Value> found = new ArrayList<>();
        for (SExpression pair : reply.items()) {
            found.add(
                    reader.read(pair.items().get(1), terms.termAt(found.size()).sort()));
        }
        return found;
    }

    /** The values of the closed terms of the second sort that are arguments beside one of the first. */
    private List<Value> placesInUse(Sort table, Sort place) {
        List<Value> known = placesByTable.get(table);
        if (known == null) {
            TermSet places = new TermSet();
            for (int i = 0; i < seen.size(); i++) {
                IndexedSeq<Term> arguments = seen.termAt(i).arguments();
                if (arguments.exists(argument -> argument.sort() == table)) {
                    arguments
                            .filter(it -> it.sort() == place && it.looseVariables() == 0)
                            .forEach(places::add);
                }
            }
            known = valuesOf(places);
            placesByTable.put(table, known);
        }
        return known;
    }

    private Map<Symbol, Map<List<Value>, Value>> tables(Evaluator ofLiterals) {
        Map<Symbol, Map<List<Value>, Value>> tables = new LinkedHashMap<>();
        for (Term term : applications) {
            Symbol symbol = Objects.requireNonNull(SymbolCollector.symbolAt(term));
            List<Value> arguments = term.arguments().map(this::valueOf).toJavaList();
            if (term.operator() != symbol) {
                Op op = Op.of(term);
                Term overLiterals =
                        term.withArguments(arguments.stream().map(Value::term).toArray(Term[]::new));
                if (!ofLiterals.holds(op.openCondition(overLiterals))) {
                    continue;
                }
                arguments = Stream.of(op.implicitArguments(overLiterals))
                        .map(it -> ofLiterals.evaluate(it).get())
                        .toList();
            }
            tables.computeIfAbsent(symbol, key -> new LinkedHashMap<>()).put(arguments, valueOf(term));
        }
        return tables;
    }

    private Value valueOf(Term term) {
        return values.get(asked.numberOf(term));
    }
}
