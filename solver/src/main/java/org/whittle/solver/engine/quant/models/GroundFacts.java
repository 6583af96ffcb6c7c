package org.whittle.solver.engine.quant.models;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.quant.instances.FinalRound;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.quant.TermParts;
import org.whittle.terms.Binder;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** What the ground search has settled: the values of the relevant terms, which a candidate must keep. */
final class GroundFacts {
    private final TheoryContext context;
    private final FinalRound round;
    private final CandidateModel candidate;
    private final Map<Term, Value> values = new LinkedHashMap<>();
    private final Map<Symbol, Map<List<Value>, TableRow>> rows = new LinkedHashMap<>();
    private final List<Term> accesses = new ArrayList<>();
    private final Set<Term> arguments = new LinkedHashSet<>();

    /** For each literal, the oldest term that has its value. */
    private final Map<Term, Term> names = new LinkedHashMap<>();

    private final Model model;

    GroundFacts(TheoryContext context, FinalRound round, List<OpenedQuantifier> quantifiers) {
        this.context = context;
        this.round = round;
        this.candidate = round.candidate();
        Model.Builder builder = withoutSpareElements(round.groundModel());
        IntList relevant = candidate.relevantNodes();
        context.budget().charge(4L * relevant.size());
        for (int i = 0; i < relevant.size(); i++) {
            values.put(candidate.nodes().term(relevant.get(i)), candidate.classValue(relevant.get(i)));
        }
        values.forEach((term, value) -> {
            file(term, value);
            if (value instanceof ElementValue element) {
                builder.universe(element.sort(), element.number() + 1);
            }
        });
        // In a universe that lacks an element which it names, a quantifier would have no counterexample whatever it
        // says.
        for (OpenedQuantifier quantifier : quantifiers) {
            quantifier.elements.forEach(element -> builder.universe(element.sort(), element.number() + 1));
        }
        this.model = builder.build();
        // Constants that are not relevant have elements too.
        for (Symbol symbol : model.symbols()) {
            if (symbol.arity() == 0 && symbol.range().isUninterpreted()) {
                names.putIfAbsent(model.element(symbol.apply()).term(), symbol.apply());
            }
        }
    }

    /** The ground theories add elements that no value holds. No term has them, so no instance could reach them. */
    static Model.Builder withoutSpareElements(Model model) {
        Model.Builder builder = Model.builder();
        for (Symbol symbol : model.symbols()) {
            if (symbol.arity() == 0 && model.value(symbol).isDefined()) {
                builder.put(symbol, model.value(symbol).get());
            } else if (model.table(symbol).isDefined()) {
                builder.put(symbol, model.table(symbol).get());
            } else {
                builder.define(symbol, model.body(symbol).get());
            }
        }
        return builder;
    }

    private void file(Term term, Value value) {
        if (!term.sort().isBool() && !(term instanceof Binder)) {
            names.merge(value.term(), term, (first, next) -> generationOf(next) < generationOf(first) ? next : first);
        }
        if (TermParts.isRead(term) || TermParts.isWrite(term)) {
            accesses.add(term);
            arguments.add(term.argument(1));
        } else if (term.arity() > 0 && term.operator() instanceof Symbol function) {
            List<Value> key = term.arguments().map(this::valueOf).toJavaList();
            rows.computeIfAbsent(function, unused -> new LinkedHashMap<>()).put(key, new TableRow(key, value));
            term.arguments().forEach(arguments::add);
        }
    }

    Model model() {
        return model;
    }

    /** The terms that have values, arguments first. */
    Set<Term> terms() {
        return values.keySet();
    }

    Value valueOf(Term term) {
        return Objects.requireNonNull(values.get(term));
    }

    int generationOf(Term term) {
        return round.generationOf(term);
    }

    Map<Symbol, Map<List<Value>, TableRow>> rows() {
        return rows;
    }

    /** The reads and writes of arrays. */
    List<Term> accesses() {
        return accesses;
    }

    /** The arguments of functions, and the indices of arrays. */
    Set<Term> arguments() {
        return arguments;
    }

    /** The oldest terms, by the literals of their values. */
    Map<Term, Term> names() {
        return names;
    }

    /** The same for the terms of one class. */
    int classOf(Term term) {
        return candidate.key(candidate.nodes().of(term));
    }

    /**
     * What a candidate must satisfy beside its quantifiers. It keeps the rows of each function, so only what is said of
     * compound values is at risk: an array may have been extended, and two values that differ while a sort is unbounded
     * may be equal once its universe is closed.
     */
    Term obligations() {
        Set<Term> quantifiers = new HashSet<>(candidate.relevantQuantifiers());
        List<Term> claims = new ArrayList<>();
        for (Term term : candidate.relevantTerms()) {
            if (isScalar(term) && !(term instanceof Binder) && !term.arguments().forAll(GroundFacts::isScalar)) {
                Value value = values.get(term);
                claims.add(Terms.eq(term, (value != null ? value : context.valueOf(term)).term()));
            }
        }
        return new Transformer(context.budget()) {
            @Override
            protected @Nullable Term before(Term term) {
                if (quantifiers.contains(term)) {
                    return context.valueOf(term).term();
                }
                return term.uses(Feature.BINDERS) && !(term instanceof Binder) ? null : term;
            }
        }.transform(Terms.and(claims));
    }

    private static boolean isScalar(Term term) {
        return SortKind.of(term.sort()).isScalar();
    }
}
