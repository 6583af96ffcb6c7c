package org.whittle.solver.sets;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Operator;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.CalledFunctions;
import org.whittle.terms.internal.Fold;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Sorted;

/**
 * The universe's bounds on the sets of one formula that hold a variable. Under a binder the bound is quantified. A
 * recursive function gets a recursive predicate, which states the bounds of each unfolding that a call leads to:
 *
 * <pre>
 * g(i)      = ite(i = 0, true, 1 ∈ f(i) ∧ g(i - 1))
 * bounds(i) = f(i) ⊆ U ∧ ite(i = 0, true, bounds(i - 1))
 * </pre>
 *
 * So the engine, the evaluator and any other backend need know nothing of it.
 */
final class OpenBounds {
    private final Term universe;
    private final OwnBounds own = new OwnBounds();

    /** The predicate of each function whose unfoldings have a bound. */
    private final Map<RecursiveFunction, Operator> predicates = new LinkedHashMap<>();

    private OpenBounds(Term universe) {
        this.universe = universe;
    }

    /** {@link Terms#TRUE} if there are none. */
    static Term of(Term formula, Term universe) {
        OpenBounds bounds = new OpenBounds(universe);
        bounds.definePredicates(bounds.functionsWithBounds(formula));
        return bounds.all(formula);
    }

    private Term all(Term term) {
        return conjunction(List.of(own.fold(term), new CallBounds().fold(term)));
    }

    private List<RecursiveFunction> functionsWithBounds(Term formula) {
        List<RecursiveFunction> reached = calledIn(formula);
        Map<RecursiveFunction, List<RecursiveFunction>> callers = new HashMap<>();
        reached.forEach(function -> callers.put(function, new ArrayList<>()));
        List<RecursiveFunction> found = new ArrayList<>();
        for (int i = 0; i < reached.size(); i++) {
            RecursiveFunction caller = reached.get(i);
            for (RecursiveFunction called : calledIn(caller.body())) {
                if (!callers.containsKey(called)) {
                    reached.add(called);
                }
                callers.computeIfAbsent(called, key -> new ArrayList<>()).add(caller);
            }
            if (own.fold(caller.body()) != Terms.TRUE) {
                found.add(caller);
            }
        }
        Set<RecursiveFunction> known = new HashSet<>(found);
        for (int i = 0; i < found.size(); i++) {
            callers.getOrDefault(found.get(i), List.of()).stream()
                    .filter(known::add)
                    .forEach(found::add);
        }
        return found;
    }

    private static List<RecursiveFunction> calledIn(Term root) {
        return new ArrayList<>(CalledFunctions.in(List.of(root), Budget.unlimited()));
    }

    private void definePredicates(List<RecursiveFunction> functions) {
        if (functions.isEmpty()) {
            return;
        }
        // The bar keeps the names apart from a script's, and the number from each other.
        Seq<Symbol> signatures = Array.ofAll(functions)
                .zipWithIndex((function, i) ->
                        Symbol.function("bounds|" + i, function.signature().domain(), Sort.BOOL));
        assign(functions, signatures);
        Seq<Seq<Term>> parameters = signatures.map(
                signature -> signature.domain().zipWithIndex((sort, i) -> Symbol.witness("parameter", i, sort)
                        .apply()));
        Seq<Term> bodies = parameters.zipWithIndex((constants, i) ->
                Binders.instantiate(all(functions.get(i).body()), constants.toJavaArray(Term[]::new)));
        assign(functions, RecursiveFunction.defineAll(signatures, parameters, bodies));
    }

    private void assign(List<RecursiveFunction> functions, Seq<? extends Operator> operators) {
        for (int i = 0; i < functions.size(); i++) {
            predicates.put(functions.get(i), operators.get(i));
        }
    }

    private static Term conjunction(List<Term> parts) {
        return Terms.and(
                parts.stream().filter(part -> part != Terms.TRUE).distinct().toList());
    }

    /** Gathers bounds upwards, and quantifies them at each binder. */
    private abstract static class Gathering extends Fold<Term> {
        Gathering() {
            super(Budget.unlimited());
        }

        /** The bounds of a term that is not a binder, given those of its arguments, to which it may add. */
        abstract Term at(Term term, List<Term> parts);

        @Override
        protected final Term combine(Term term) {
            List<Term> parts =
                    new ArrayList<>(term.arguments().map(this::resultOf).asJava());
            if (term instanceof Binder binder) {
                return parts.get(0) == Terms.TRUE
                        ? Terms.TRUE
                        : new Sorted(CoreOp.FORALL, binder.variableSort()).apply(parts.get(0));
            }
            return at(term, parts);
        }
    }

    /** The bounds on the sets that are written in a term. */
    private final class OwnBounds extends Gathering {
        @Override
        Term at(Term term, List<Term> parts) {
            if (term.looseVariables() > 0 && term.sort() == universe.sort() && UniverseBounds.isBounded(term)) {
                parts.add(Sets.subset(term, universe));
            }
            return conjunction(parts);
        }
    }

    /** The predicates of a term's calls, each under the condition that the call is made, or they would not end. */
    private final class CallBounds extends Gathering {
        @Override
        Term at(Term term, List<Term> parts) {
            Operator predicate =
                    term.operator() instanceof RecursiveFunction function ? predicates.get(function) : null;
            if (predicate != null) {
                parts.add(predicate.apply(term.argumentArray()));
            }
            if (term.is(CoreOp.ITE) && (parts.get(1) != Terms.TRUE || parts.get(2) != Terms.TRUE)) {
                return conjunction(List.of(parts.get(0), Terms.ite(term.argument(0), parts.get(1), parts.get(2))));
            }
            Term bounds = conjunction(parts);
            boolean stopsEarly = term.is(CoreOp.AND) || term.is(CoreOp.OR) || term.is(CoreOp.IMPLIES);
            return bounds == Terms.TRUE || !stopsEarly ? bounds : unlessDecided(term, bounds);
        }

        /** A connective makes no call if one of its other arguments decides it. */
        private Term unlessDecided(Term connective, Term bounds) {
            List<Term> cases = new ArrayList<>();
            for (int i = 0; i < connective.arity(); i++) {
                Term argument = connective.argument(i);
                if (!argument.uses(Feature.RECURSION)) {
                    boolean decidesIfTrue = connective.is(CoreOp.OR) || (connective.is(CoreOp.IMPLIES) && i == 1);
                    cases.add(decidesIfTrue ? argument : Terms.not(argument));
                }
            }
            cases.add(bounds);
            return Terms.or(cases);
        }
    }
}
