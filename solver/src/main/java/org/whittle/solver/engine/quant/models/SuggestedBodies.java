package org.whittle.solver.engine.quant.models;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.whittle.solver.quant.TermParts;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;
import org.whittle.terms.model.ArrayValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** Chooses among the suggested cases so that no function depends on itself, and puts them in a model. */
final class SuggestedBodies {
    private final GroundFacts facts;
    private final Budget budget;
    private final Map<Symbol, List<SuggestedCase>> chosen = new LinkedHashMap<>();

    /** Arrays that are equal, or joined by stores, differ at written indices only, so they share their cases. */
    private final Map<Integer, List<Term>> familyOfClass = new HashMap<>();

    SuggestedBodies(GroundFacts facts, List<List<SuggestedCase>> literals, Budget budget) {
        this.facts = facts;
        this.budget = budget;
        findFamilies();
        for (boolean forced : new boolean[] {true, false}) {
            for (List<SuggestedCase> alternatives : literals) {
                alternatives.stream()
                        .filter(suggested -> suggested.isForced() == forced)
                        .sorted(Comparator.comparing(suggested -> chosen.containsKey(ownerOf(suggested.head()))))
                        .filter(suggested -> !reached(suggested.needs()).contains(ownerOf(suggested.head())))
                        .findFirst()
                        .ifPresent(suggested -> chosen.computeIfAbsent(
                                        ownerOf(suggested.head()), unused -> new ArrayList<>())
                                .add(suggested));
            }
        }
    }

    private void findFamilies() {
        for (Term term : facts.terms()) {
            if (term.sort().isArray()) {
                familyOfClass
                        .computeIfAbsent(facts.classOf(term), unused -> new ArrayList<>())
                        .add(term);
            }
        }
        for (Term access : facts.accesses()) {
            if (TermParts.isWrite(access)) {
                join(familyOf(access), familyOf(access.argument(0)));
            }
        }
    }

    private void join(List<Term> first, List<Term> second) {
        List<Term> larger = first.size() < second.size() ? second : first;
        if (first != second) {
            for (Term member : larger == first ? second : first) {
                larger.add(member);
                familyOfClass.put(facts.classOf(member), larger);
            }
        }
    }

    private List<Term> familyOf(Term array) {
        return facts.terms().contains(array)
                ? Objects.requireNonNull(familyOfClass.get(facts.classOf(array)))
                : List.of(array);
    }

    private Symbol ownerOf(Symbol symbol) {
        if (symbol.arity() > 0 || !symbol.range().isArray()) {
            return symbol;
        }
        return (Symbol) familyOf(symbol.apply()).stream()
                .filter(Term::isConstant)
                .findFirst()
                .orElseThrow()
                .operator();
    }

    /** The owners of these symbols, and of all that their cases need. */
    private Set<Symbol> reached(Set<Symbol> symbols) {
        Set<Symbol> owners = new HashSet<>();
        Deque<Symbol> pending = new ArrayDeque<>(symbols);
        while (!pending.isEmpty()) {
            budget.spend(1);
            Symbol owner = ownerOf(pending.pop());
            if (owners.add(owner)) {
                chosen.getOrDefault(owner, List.of()).forEach(suggested -> pending.addAll(suggested.needs()));
            }
        }
        return owners;
    }

    boolean isEmpty() {
        return chosen.isEmpty();
    }

    /** The model with the cases wherever the ground terms leave a choice. */
    Model applyTo(Model model, StepFunctions steps) {
        Map<Symbol, Integer> heights = new HashMap<>();
        chosen.keySet()
                .forEach(owner -> heights.put(owner, reached(Set.of(owner)).size()));
        Model.Builder builder = model.toBuilder();
        for (Symbol owner : chosen.keySet().stream()
                .sorted(Comparator.comparing(heights::get))
                .toList()) {
            List<SuggestedCase> cases = Objects.requireNonNull(chosen.get(owner));
            if (owner.arity() == 0) {
                defineFamily(owner, cases, model, steps, builder);
            } else {
                Term before = model.body(owner)
                        .getOrElse(() -> model.defaultValue(owner.range()).term());
                Collection<TableRow> rows =
                        facts.rows().getOrDefault(owner, Map.of()).values();
                builder.define(owner, steps.withRows(rows, chain(cases, before)));
            }
        }
        return builder.build();
    }

    private void defineFamily(
            Symbol owner, List<SuggestedCase> cases, Model model, StepFunctions steps, Model.Builder builder) {
        Sort sort = owner.range();
        List<Term> family = familyOf(owner.apply());
        Set<Value> indices = new LinkedHashSet<>();
        for (Term access : facts.accesses()) {
            if (familyOf(access.argument(0)) == family) {
                indices.add(facts.valueOf(access.argument(1)));
            }
        }
        Term before = model.body(owner).getOrElse(() -> model.defaultValue(sort).term());
        Term elsewhere = chain(cases, Terms.select(before, Variable.of(0, sort.index())));
        for (Term member : family) {
            if (member.isConstant()) {
                List<TableRow> rows = indices.isEmpty()
                        ? List.of()
                        : ArrayExtension.rowsOf((ArrayValue) facts.valueOf(member), indices);
                builder.define(
                        (Symbol) member.operator(), ArrayExtension.lambda(sort, steps.withRows(rows, elsewhere)));
            }
        }
    }

    private static Term chain(List<SuggestedCase> cases, Term otherwise) {
        Term body = otherwise;
        for (int i = cases.size() - 1; i >= 0; i--) {
            SuggestedCase next = cases.get(i);
            body = next.guard() == Terms.TRUE ? next.result() : Terms.ite(next.guard(), next.result(), body);
        }
        return body;
    }
}
