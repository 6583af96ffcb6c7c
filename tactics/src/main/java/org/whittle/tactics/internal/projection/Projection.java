package org.whittle.tactics.internal.projection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.TheoryTactics;
import org.whittle.tactics.internal.goals.Replacer;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Dependents;
import org.whittle.terms.internal.Substitution;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.Evaluator;

/**
 * Removes variables from a formula, guided by a model of it. The result is true in that model, and implies that some
 * values of the variables satisfy the formula. Over all models there are finitely many results, so their disjunction is
 * what eliminating the quantifier gives. Of {@code a < x ∧ b < x ∧ x < c}, in a model with {@code a ≤ b}, it is {@code a
 * ≤ b ∧ b < c}.
 */
public final class Projection {
    private Projection() {}

    public static boolean isProjectable(Sort sort) {
        return methodFor(sort) != ProjectionHooks.Method.NONE;
    }

    public static boolean isFinite(Sort sort) {
        return methodFor(sort) == ProjectionHooks.Method.SUBSTITUTION;
    }

    private static ProjectionHooks.Method methodFor(Sort sort) {
        return sort.isUninterpreted()
                ? ProjectionHooks.Method.NONE
                : BuiltInTactics.of(Theory.of(sort)).projection();
    }

    /** Whether a variable may occur below the head of this simplified term. */
    public static boolean seesThrough(Term term) {
        return isProjectable(term.sort())
                && term.arguments().forAll(argument -> isProjectable(argument.sort()))
                && BuiltInTactics.ofOperator(term).projectsThrough(term);
    }

    /**
     * Projects constants out of a simplified formula, which has them only where projection {@link #seesThrough}.
     *
     * @param tools simplifies, and has the budget
     */
    public static Term project(List<Term> variables, Term formula, Evaluator model, Goal tools) {
        Term rest = formula;
        Map<TheoryTactics, List<Term>> byTheory = new LinkedHashMap<>();
        List<Term> finite = new ArrayList<>();
        for (Term variable : variables) {
            (isFinite(variable.sort())
                            ? finite
                            : byTheory.computeIfAbsent(BuiltInTactics.ofSort(variable), theory -> new ArrayList<>()))
                    .add(variable);
        }
        if (!finite.isEmpty()) {
            rest = tools.simplify(withWitnesses(finite, variables, formula, model, tools.budget()));
        }
        for (Map.Entry<TheoryTactics, List<Term>> theory : byTheory.entrySet()) {
            Dependents own = new Dependents(theory.getValue(), tools.budget());
            rest = tools.simplify(Terms.and(theory.getKey().resolve(own, Implicant.of(rest, own, model), model)));
        }
        return rest;
    }

    /** The witnesses suit one implicant, but go into the whole formula, which then covers more than that case. */
    private static Term withWitnesses(
            List<Term> finite, List<Term> variables, Term formula, Evaluator model, Budget budget) {
        List<Term> literals = Implicant.of(formula, new Dependents(variables, budget), model);

        Replacer witnesses = new Replacer(budget);
        for (Term variable : finite) {
            Dependents dependents = new Dependents(List.of(variable), budget);
            List<Term> own = literals.stream().filter(dependents::occurIn).toList();
            Term witness = BuiltInTactics.ofSort(variable).witness(variable, own, model, budget);
            witnesses.put(variable, witness, Dependencies.NONE);
            Substitution substitution = new Substitution(budget);
            substitution.put(variable, witness);
            literals.replaceAll(literal -> dependents.occurIn(literal) ? substitution.transform(literal) : literal);
        }
        return witnesses.replaceIn(formula);
    }
}
