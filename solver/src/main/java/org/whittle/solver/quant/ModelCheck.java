package org.whittle.solver.quant;

import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.Outcome;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/**
 * Decides formulas in one model where the evaluator cannot. The model's values and bodies take the place of the symbols,
 * and a backend looks for a counterexample to what is left. All methods may throw {@link Budget.Exhausted}.
 */
public final class ModelCheck {
    /** Only {@code HOLDS} and {@code FAILS} can be relied on. */
    public enum Finding {
        HOLDS,
        FAILS,
        UNDECIDED
    }

    private final Supplier<Backend> backends;
    private final Budget budget;
    private final Evaluator evaluator;
    private final ModelSubstitution substitution;
    private final ListedUniverses universes;
    private final Rewriter.Run rules;

    public ModelCheck(Model model, Supplier<Backend> backends, Budget budget) {
        this.backends = backends;
        this.budget = budget;
        this.evaluator = Evaluator.withDefaults(model, budget);
        this.substitution = new ModelSubstitution(model, evaluator, budget);
        this.universes = new ListedUniverses(model);
        this.rules = Rewriter.standard().run(budget);
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    public Finding check(Term formula) {
        Finding all = Finding.HOLDS;
        TermSet conjuncts = new TermSet();
        conjuncts.add(formula);
        for (int i = 0; i < conjuncts.size() && all != Finding.FAILS; i++) {
            Term conjunct = conjuncts.termAt(i);
            if (conjunct.is(CoreOp.AND) && conjunct.uses(Feature.BINDERS)) {
                conjunct.arguments().forEach(conjuncts::add);
            } else {
                Finding one = checkWhole(conjunct);
                all = one == Finding.HOLDS ? all : one;
            }
        }
        return all;
    }

    private Finding checkWhole(Term formula) {
        if (evaluator.evaluate(formula).isDefined()) {
            return evaluator.holds(formula) ? Finding.HOLDS : Finding.FAILS;
        }
        Block block =
                formula.is(CoreOp.FORALL) ? Block.of(formula) : new Block(true, new Sort[0], formula, Annotation.NONE);
        Finding finding = refute(block, block.body()).search(Terms.TRUE);
        return finding == Finding.FAILS && leavesChoices(formula) ? Finding.UNDECIDED : finding;
    }

    /**
     * Whether the backend's counterexample may be none. It is free to choose the symbols within recursive functions, and
     * the member of a set or a bag where the model picks none.
     */
    private boolean leavesChoices(Term formula) {
        return formula.uses(Feature.RECURSION)
                || TermParts.of(formula, budget).stream()
                        .anyMatch(part -> part.family() instanceof Op head && head.picksMember());
    }

    /** Prepares the search for values of the block's variables at which this body is false. */
    public Refutation refute(Block block, Term body) {
        Term[] variables = new Term[block.size()];
        Arrays.setAll(variables, i -> Symbol.witness("counterexample", i, block.sort(i))
                .apply());
        Term closed = Binders.rebind(substitution.close(body), variables, 0, budget);
        List<Term> conjuncts = new ArrayList<>();
        conjuncts.add(Terms.not(new UniverseExpansion(universes::listed, budget).transform(closed)));
        for (Term variable : variables) {
            List<Term> values = universes.listed(variable.sort());
            if (!values.isEmpty()) {
                conjuncts.add(UniverseExpansion.isAmong(variable, values));
            }
        }
        conjuncts.addAll(universes.takeBounds());
        return new Refutation(variables, rules.rewrite(Terms.and(conjuncts)));
    }

    /** The search for a counterexample to one universal formula. */
    public final class Refutation {
        private final Term[] variables;
        private final Term negation;
        private @Nullable Backend backend;
        private Model found = Model.empty();

        private Refutation(Term[] variables, Term negation) {
            this.variables = variables;
            this.negation = negation;
        }

        /** The constant that stands for a variable in a restriction. */
        public Term variable(int index) {
            return variables[index];
        }

        /** Whether the body holds for all values that meet the restriction. */
        public Finding search(Term restriction) {
            if (negation == Terms.FALSE) {
                return Finding.HOLDS;
            }
            if (backend == null) {
                // A backend would check a lambda as this class does, and so on without end.
                if (LambdaElimination.occursIn(negation, budget)) {
                    return Finding.UNDECIDED;
                }
                backend = backends.get();
                backend.add(Assertion.input(negation));
            }
            Outcome outcome = backend.check(List.of(Assertion.input(rules.rewrite(restriction))), budget);
            if (outcome instanceof Outcome.Satisfied) {
                found = backend.snapshot().get();
                return Finding.FAILS;
            }
            if (outcome instanceof Outcome.Undecided && budget.isExhausted()) {
                throw budget.exhausted();
            }
            return outcome instanceof Outcome.Refuted ? Finding.HOLDS : Finding.UNDECIDED;
        }

        /** What the latest counterexample gives a variable: a literal or a lambda, which may name elements. */
        public Term valueOf(int index) {
            Option<Value> value = found.evaluateWithDefaults(variables[index]);
            return value.isDefined()
                    ? value.get().term()
                    : found.body((Symbol) variables[index].operator()).get();
        }
    }

    /** Tells a backend, which takes uninterpreted sorts to be of any size, what they are in the model. */
    private static final class ListedUniverses {
        private static final int MOST_COMPOUND_VALUES = 64;

        private final Model model;
        private final Domains domains;
        private final Set<Sort> unlisted = new LinkedHashSet<>();

        ListedUniverses(Model model) {
            Map<Sort, Long> sizes = new HashMap<>();
            model.uninterpretedSorts().forEach(sort -> sizes.put(sort, model.universeSize(sort)));
            this.model = model;
            this.domains = Domains.of(sizes);
        }

        /** All values of a sort that depends on a universe; none for any other sort, or if they are too many. */
        List<Term> listed(Sort sort) {
            List<Sort> parts =
                    Domains.sortsIn(sort).stream().filter(Sort::isUninterpreted).toList();
            if (parts.isEmpty() || (!sort.isUninterpreted() && domains.size(sort) > MOST_COMPOUND_VALUES)) {
                unlisted.addAll(parts);
                return List.of();
            }
            return LongStream.range(0, domains.size(sort))
                    .mapToObj(ordinal -> domains.valueAt(sort, ordinal).term())
                    .toList();
        }

        /** The axioms that fix the universes inside the sorts that were too large to list. */
        List<Term> takeBounds() {
            List<Term> bounds = new ArrayList<>();
            for (Sort sort : unlisted) {
                Term element = Symbol.witness("element", 0, sort).apply();
                List<Term> elements = model.universe(sort).map(Value::term).asJava();
                bounds.add(Terms.forall(element, UniverseExpansion.isAmong(element, elements)));
                // A backend may do without an element that only quantifiers name.
                for (int i = 0; i < elements.size(); i++) {
                    bounds.add(Terms.eq(Symbol.witness("present", i, sort).apply(), elements.get(i)));
                }
            }
            unlisted.clear();
            return bounds;
        }
    }
}
