package org.whittle.solver.engine.quant.models;

import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.quant.ModelCheck;
import org.whittle.solver.quant.OrderedSorts;
import org.whittle.solver.quant.TermParts;
import org.whittle.solver.quant.UniverseExpansion;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.Value;

/**
 * Turns a counterexample into terms. An instance at the value 7 rules out one model, and one at the index {@code n - 1}
 * all like it. If the quantifier is an array property and the model goes in steps, there is a counterexample among the
 * arguments and bounds whenever there is one at all. Those are finitely many, and instances add none.
 */
final class CounterexampleTerms {
    /** @param isFromInput whether the terms are among finitely many that the input determines */
    record Choice(List<Term> terms, boolean isFromInput) {}

    private final GroundFacts facts;
    private final ModelCheck check;
    private final Function<Sort, Term> anyElement;
    private final Budget budget;

    /** The function gives a term to use for an element that no term has. */
    CounterexampleTerms(GroundFacts facts, ModelCheck check, Function<Sort, Term> anyElement, Budget budget) {
        this.facts = facts;
        this.check = check;
        this.anyElement = anyElement;
        this.budget = budget;
    }

    /** The refutation has just found a counterexample. */
    Choice choose(OpenedQuantifier quantifier, ModelCheck.Refutation refutation) {
        Term[] values = new Term[quantifier.variables.size()];
        Arrays.setAll(values, refutation::valueOf);
        Term earlier = Terms.TRUE;
        for (int oldest : new int[] {0, Integer.MAX_VALUE}) {
            List<Map<Term, Term>> options = new ArrayList<>();
            List<Term> restrictions = new ArrayList<>();
            boolean isMet = true;
            for (int i = 0; i < values.length; i++) {
                Map<Term, Term> byValue = optionsFor(quantifier, i, oldest);
                options.add(byValue);
                if (!byValue.isEmpty()) {
                    restrictions.add(UniverseExpansion.isAmong(refutation.variable(i), byValue.keySet()));
                    isMet &= byValue.containsKey(values[i]);
                }
            }
            Term restriction = Terms.and(restrictions);
            if (isMet || (restriction != earlier && refutation.search(restriction) == ModelCheck.Finding.FAILS)) {
                Term[] terms = new Term[values.length];
                boolean isFromInput = oldest == 0;
                for (int i = 0; i < terms.length; i++) {
                    Term value = refutation.valueOf(i);
                    Term option = options.get(i).get(value);
                    terms[i] = option != null ? option : named(value);
                    isFromInput &= option != null;
                }
                return new Choice(List.of(terms), isFromInput);
            }
            earlier = restriction;
        }
        Arrays.setAll(values, i -> named(values[i]));
        return new Choice(List.of(values), false);
    }

    /** The terms to try for a variable, up to a generation, by the literals of their values. */
    private Map<Term, Term> optionsFor(OpenedQuantifier quantifier, int variable, int generation) {
        Sort sort = quantifier.variables.get(variable).sort();
        Map<Term, Term> options = new LinkedHashMap<>();
        if (!SortKind.of(sort).isScalar() && !sort.isDatatype()) {
            return options;
        }
        List<Term> terms = new ArrayList<>(quantifier.bounds.get(variable));
        if (sort.isBool()) {
            terms.addAll(List.of(Terms.FALSE, Terms.TRUE));
        }
        for (Term known : sort.isUninterpreted() ? facts.names().values() : facts.arguments()) {
            if (known.sort() == sort && facts.generationOf(known) <= generation) {
                terms.add(known);
                quantifier.offsets.get(variable).forEach(offset -> terms.add(OrderedSorts.minus(known, offset)));
            }
        }
        for (Term access : facts.accesses()) {
            Term index = access.argument(1);
            if (index.sort() == sort
                    && OrderedSorts.has(sort)
                    && TermParts.isWrite(access)
                    && facts.generationOf(index) <= generation) {
                terms.addAll(OrderedSorts.around(index));
            }
        }
        budget.spend(facts.arguments().size() + terms.size());
        for (Term term : terms) {
            Option<Value> value = facts.terms().contains(term)
                    ? Option.of(facts.valueOf(term))
                    : check.evaluator().evaluate(term);
            value.forEach(known -> options.putIfAbsent(known.term(), term));
        }
        return options;
    }

    /**
     * A term for a literal. It holds no element: a lemma that names one would claim that it exists, and differs from
     * the others, in every model.
     */
    private Term named(Term literal) {
        return new Transformer(budget) {
            @Override
            protected @Nullable Term before(Term term) {
                boolean isElement = term.operator() instanceof ElementValue;
                Term name = isElement || term == literal ? facts.names().get(term) : null;
                return name == null && isElement ? anyElement.apply(term.sort()) : name;
            }
        }.transform(literal);
    }
}
