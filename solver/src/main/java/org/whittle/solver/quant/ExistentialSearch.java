package org.whittle.solver.quant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.Outcome;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.tactics.internal.projection.Implicant;
import org.whittle.tactics.internal.projection.Projection;
import org.whittle.terms.Assertion;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Dependents;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.model.Evaluator;

/**
 * Decides a {@link PureFormula} for given values of its parameters, and says why: by a quantifier-free condition on the
 * parameters that holds at those values, and gives the formula that truth value wherever it holds.
 *
 * <p>The existential variables on top become constants, and each quantifier that remains becomes a Boolean, with a
 * search of its own. A backend looks for a model of that. The inner searches then judge each Boolean that the model
 * relies on; one that disagrees gives a lemma, and the backend tries again. Once all agree, projecting the variables out
 * of the model's case gives the reason for truth. The reason for falsity is an unsatisfiable core over atoms that
 * projection has made. Projection has finitely many results, so this ends, at any number of alternations.
 *
 * <p>For {@code ∀x. x ≤ a ∨ x ≥ b} at {@code a = 0, b = 5}, the inner search finds {@code x = 1}, and projects to {@code
 * a + 1 < b}. The lemma is that this refutes the quantifier.
 */
final class ExistentialSearch {
    /** Over finite sorts the parameters' own values are a reason too, if a poor one, and projection may take long. */
    private static final int MOST_ROUNDS_OVER_FINITE_SORTS = 16;

    private final NestedSolving nested;
    private final Backend backend;
    private final List<Term> parameters;
    private final List<Term> variables;
    private final Term matrix;
    private final Map<Term, Term> quantifiers = new LinkedHashMap<>();
    private final Map<Term, ExistentialSearch> inner = new HashMap<>();
    private final Set<Term> predicates = new LinkedHashSet<>();

    /** The assumptions that the last search without a model needed. */
    private Term core = Terms.TRUE;

    /** A model, and a part of the matrix without its Booleans for quantifiers that is true there and implies it. */
    private record Example(Evaluator model, Term reason) {}

    ExistentialSearch(Term formula, NestedSolving nested) {
        this.nested = nested;
        this.backend = nested.newBackend();
        this.parameters =
                formula.freeSymbols().toList().map(symbol -> symbol.apply()).asJava();
        Goal opened = nested.skolemized(formula);
        this.variables =
                opened.trail().introduced().map(symbol -> symbol.apply()).asJava();
        this.matrix = nested.tools().simplify(withoutQuantifiers(opened.toTerm()));
        backend.add(Assertion.input(matrix));
    }

    /** Each Boolean stands for an existential formula. */
    private Term withoutQuantifiers(Term formula) {
        return new Transformer(nested.tools().budget()) {
            @Override
            protected @Nullable Term before(Term term) {
                if (!Block.isQuantifier(term)) {
                    return term.uses(Feature.BINDERS) ? null : term;
                }
                Term existential = term.is(CoreOp.EXISTS) ? term : Terms.not(term);
                Term proxy = nested.fresh(existential);
                quantifiers.put(proxy, existential);
                return existential == term ? proxy : Terms.not(proxy);
            }
        }.transform(formula);
    }

    /** The reason why the formula is true at these values; null if it is false. */
    @Nullable
    Term whyTrue(Evaluator values) {
        Example example = search(parameters.stream()
                .map(parameter -> nested.tools()
                        .simplify(Terms.eq(
                                parameter, values.evaluate(parameter).get().term())))
                .toList());
        return example == null ? null : project(example);
    }

    /** The reason why it is false at the values for which {@link #whyTrue} has just said so. */
    private Term whyFalse(Evaluator values) {
        Term atTheseValues = core;
        boolean isFinite = parameters.stream().allMatch(parameter -> Projection.isFinite(parameter.sort()));
        for (int round = 0; !isFinite || round < MOST_ROUNDS_OVER_FINITE_SORTS; round++) {
            Example elsewhere = search(predicates.stream()
                    .map(atom -> values.holds(atom) ? atom : Terms.not(atom))
                    .toList());
            if (elsewhere == null) {
                return core;
            }
            Term region = project(elsewhere);
            for (Term part : Connectives.isConjunction(region) ? Connectives.parts(region) : new Term[] {region}) {
                if (!values.holds(part)) {
                    predicates.add(Connectives.atom(part));
                }
            }
        }
        return atTheseValues;
    }

    /** The formula without quantifiers: the disjunction of all its reasons for truth. This uses the search up. */
    Term eliminated() {
        List<Term> cases = new ArrayList<>();
        for (Example example = search(List.of()); example != null; example = search(List.of())) {
            Term region = project(example);
            cases.add(region);
            backend.add(Assertion.input(Connectives.negate(region)));
        }
        return Terms.or(cases);
    }

    private Term project(Example example) {
        nested.countProjection();
        return Projection.project(variables, nested.tools().simplify(example.reason), example.model, nested.tools());
    }

    /** Null if there is none under the assumptions. */
    private @Nullable Example search(List<Term> assumptions) {
        List<Assertion> tracked = assumptions.stream()
                .map(literal -> Assertion.tracked(literal, literal))
                .toList();
        while (true) {
            if (nested.check(backend, tracked) instanceof Outcome.Refuted refuted) {
                core = Terms.and(refuted.dependencies().labels().map(Term.class::cast));
                return null;
            }
            Evaluator model = Evaluator.withDefaults(
                    backend.snapshot().get(), nested.tools().budget());
            Term reason = quantifiers.isEmpty() ? matrix : confirmed(model);
            if (reason != null) {
                return new Example(model, reason);
            }
        }
    }

    /** The model's case with reasons in place of its quantifiers; null, after a lemma, if it is wrong about one. */
    private @Nullable Term confirmed(Evaluator model) {
        List<Term> literals = Implicant.of(
                matrix, new Dependents(quantifiers.keySet(), nested.tools().budget()), model);
        // Truth is the cheaper to explain, so all the Booleans are judged before any falsity is.
        List<Integer> falsities = new ArrayList<>();
        boolean agrees = true;
        for (int i = 0; i < literals.size(); i++) {
            Term proxy = Connectives.atom(literals.get(i));
            if (!quantifiers.containsKey(proxy)) {
                continue;
            }
            Term truth = innerSearch(proxy).whyTrue(model);
            if (truth != null) {
                learn(truth, proxy);
                literals.set(i, truth);
            } else if (model.holds(proxy)) {
                learn(innerSearch(proxy).whyFalse(model), Terms.not(proxy));
            } else {
                falsities.add(i);
            }
            agrees &= (truth != null) == model.holds(proxy);
        }
        if (!agrees) {
            return null;
        }
        for (int i : falsities) {
            Term denial = literals.get(i);
            literals.set(i, innerSearch(denial.argument(0)).whyFalse(model));
            learn(literals.get(i), denial);
        }
        return Terms.and(literals);
    }

    private ExistentialSearch innerSearch(Term proxy) {
        return inner.computeIfAbsent(
                proxy, key -> new ExistentialSearch(Objects.requireNonNull(quantifiers.get(key)), nested));
    }

    private void learn(Term reason, Term literal) {
        backend.add(Assertion.input(nested.tools().simplify(Terms.implies(reason, literal))));
    }
}
