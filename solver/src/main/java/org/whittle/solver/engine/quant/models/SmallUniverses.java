package org.whittle.solver.engine.quant.models;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.quant.instances.WorkShare;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.quant.ModelCheck;
import org.whittle.solver.quant.TermParts;
import org.whittle.solver.quant.UniverseExpansion;
import org.whittle.terms.Assertion;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.Model;

/**
 * Looks for a model of the whole input with at most 1, 2, 3, ... elements in each quantified uninterpreted sort. Instances
 * alone may never find one, as each brings new terms and so new elements. The search has an engine of its own, and
 * concludes nothing from a failure, so no bound on a sort reaches the main search.
 */
final class SmallUniverses {
    /** Enough for a few dozen instances, so that a small problem gets its least model first. */
    private static final long FIRST_ALLOWANCE = 100_000;

    /** What it may spend when nothing else is left to try: about a second. */
    private static final long LAST_ALLOWANCE = 5_000_000;

    /** Otherwise it gets one unit of work for this many that the rest of the check spends. */
    private static final int SHARE = 3;

    private static final int MOST_ELEMENTS = 32;

    private final TheoryContext context;
    private int size;
    private long allowance;
    private final WorkShare share = new WorkShare(SHARE);

    SmallUniverses(TheoryContext context) {
        this.context = context;
        restart();
    }

    void restart() {
        size = 1;
        allowance = FIRST_ALLOWANCE;
        share.restartWith(FIRST_ALLOWANCE);
    }

    /** A model in which every input was checked, or null. */
    @Nullable
    Model search(boolean isLastResort) {
        Budget whole = context.budget();
        long credit = share.credit(whole);
        Model model = null;
        if (size <= MOST_ELEMENTS && (isLastResort || credit >= allowance)) {
            Budget part = whole.limitedTo(isLastResort ? Math.max(allowance, LAST_ALLOWANCE) : allowance);
            try {
                model = grow(part);
            } catch (Budget.Exhausted exhausted) {
                allowance *= exhausted.budget() == part ? 2 : 1;
            }
            share.pay(whole);
        }
        return model;
    }

    private @Nullable Model grow(Budget budget) {

        Set<Sort> sorts = new LinkedHashSet<>();
        Term input = Terms.and(context.inputs());
        for (Term part : input.uses(Feature.UNINTERPRETED_SORTS) ? TermParts.of(input, budget) : List.<Term>of()) {
            if (Block.isQuantifier(part) && ((Binder) part).variableSort().isUninterpreted()) {
                sorts.add(((Binder) part).variableSort());
            } else if (part.operator() instanceof ElementValue) {
                // A model check names the elements, and this search would answer it with another model check.
                sorts.clear();
                break;
            }
        }
        for (; !sorts.isEmpty() && size <= MOST_ELEMENTS; size++) {
            Backend backend = context.newEngine();
            backend.add(Assertion.input(bounded(input, sorts, budget)));
            Outcome outcome = backend.check(List.of(), budget);
            budget.spend(0);
            if (outcome instanceof Outcome.Satisfied) {
                Model model = GroundFacts.withoutSpareElements(
                                backend.snapshot().get())
                        .build();
                // A datatype or an array may hold further elements, which the expansion has not seen.
                if (new ModelCheck(model, context::newEngine, budget).check(input) == ModelCheck.Finding.HOLDS) {
                    return model;
                }
            }
            if (!(outcome instanceof Outcome.Refuted)) {
                break;
            }
        }
        size = MOST_ELEMENTS + 1;
        return null;
    }

    /** The input over constants that stand for the elements. They may be equal, so each sort can be smaller. */
    private Term bounded(Term input, Set<Sort> sorts, Budget budget) {
        Map<Sort, List<Term>> elements = new HashMap<>();
        for (Sort sort : sorts) {
            elements.put(
                    sort,
                    LongStream.range(0, size)
                            .mapToObj(i -> Symbol.witness("element", i, sort).apply())
                            .toList());
        }
        Term expanded = new UniverseExpansion(sort -> elements.getOrDefault(sort, List.of()), budget).transform(input);
        expanded = Rewriter.standard().run(budget).rewrite(expanded);
        List<Term> conjuncts = new ArrayList<>(List.of(expanded));
        Map<Sort, Integer> constants = new HashMap<>();
        for (Term part : TermParts.of(expanded, budget)) {
            List<Term> all = elements.get(part.sort());
            if (all != null && part.looseVariables() == 0 && !all.contains(part) && !part.is(CoreOp.ITE)) {
                // The elements can be numbered so that constant n is among the first n.
                int count = part.isConstant() ? Math.min(size, constants.merge(part.sort(), 1, Integer::sum)) : size;
                conjuncts.add(UniverseExpansion.isAmong(part, all.subList(0, count)));
            }
        }
        return Terms.and(conjuncts);
    }
}
