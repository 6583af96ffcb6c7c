package org.whittle.tactics.internal.arith.projection;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Dependents;
import org.whittle.terms.internal.Substitution;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.IrrationalValue;

/**
 * Picks the method by which numbers are projected. Linear literals at rational values go to {@link LinearProjection}.
 * Otherwise the reals go first, by {@link PolynomialProjection}. A variable that neither can remove takes its value in
 * the model, so there may be infinitely many results where integers are multiplied.
 */
public final class ArithProjection extends Traversal {
    private final Dependents variables;
    private final Evaluator model;
    private final TermSet seen = new TermSet();
    private final List<Term> mentioned = new ArrayList<>();

    /** The arguments of {@code to_int}. */
    private final List<Term> rounded = new ArrayList<>();

    private boolean isLinear = true;

    private ArithProjection(Dependents variables, List<Term> literals, Evaluator model) {
        super(variables.budget());
        this.variables = variables;
        this.model = model;
        literals.stream().filter(variables::occurIn).forEach(this::walk);
    }

    /** A product without bound variables is better taken as a whole, which keeps the rest linear. */
    public static boolean seesThrough(Term term) {
        return LinearProjection.isLinear(term)
                || (term.is(ArithOp.MUL) && term.sort() == Sort.REAL && term.looseVariables() > 0);
    }

    public static List<Term> project(Dependents variables, List<Term> literals, Evaluator model) {
        ArithProjection survey = new ArithProjection(variables, literals, model);
        if (survey.isLinear) {
            return LinearProjection.project(variables, literals, model);
        }
        Dependents underRounding = new Dependents(survey.roundedVariables(), variables.budget());
        List<Term> reals = new ArrayList<>(survey.mentioned);
        reals.removeIf(variable -> variable.sort() != Sort.REAL || underRounding.isOne(variable));
        List<Term> rest = PolynomialProjection.project(reals, literals, model, variables.budget());
        survey = new ArithProjection(variables, rest, model);
        return survey.isLinear ? LinearProjection.project(variables, rest, model) : survey.withValues(rest);
    }

    private List<Term> roundedVariables() {
        return new ArithProjection(variables, rounded, model).mentioned;
    }

    private List<Term> withValues(List<Term> literals) {
        Substitution values = new Substitution(budget());
        mentioned.forEach(
                variable -> values.put(variable, model.evaluate(variable).get().term()));
        return literals.stream().map(values::transform).toList();
    }

    @Override
    protected boolean enter(Term term) {
        return seen.add(term);
    }

    @Override
    protected void leave(Term term) {
        if (term.arity() == 0 && term.sort() == Sort.REAL) {
            isLinear &= !(model.evaluate(term).get() instanceof IrrationalValue);
        }
        if (variables.isOne(term)) {
            mentioned.add(term);
        } else if (term.is(ArithOp.TO_INT)) {
            rounded.add(term.argument(0));
        } else if (term.is(ArithOp.MUL) && !LinearProjection.isLinear(term)) {
            isLinear &= !variables.occurIn(term);
        }
    }
}
