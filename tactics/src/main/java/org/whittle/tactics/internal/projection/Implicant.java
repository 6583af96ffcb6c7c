package org.whittle.tactics.internal.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Dependents;
import org.whittle.terms.internal.NumberSize;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Evaluator;

/**
 * The reason why a formula is true in a model: literals that are true there and imply it. It takes the model's side of
 * every disjunction and {@code ite} above a variable. A part without variables stays whole, as one literal.
 */
public final class Implicant extends Traversal {
    private final Dependents variables;
    private final Evaluator model;

    /** The formulas whose values in the model are needed. Those from some position on are not yet explained. */
    private final TermSet needed = new TermSet();

    private final TermSet literals = new TermSet();
    private final TermMap<Term> withoutIte = new TermMap<>();

    private Implicant(Dependents variables, Evaluator model) {
        super(variables.budget());
        this.variables = variables;
        this.model = model;
    }

    public static List<Term> of(Term formula, Dependents variables, Evaluator model) {
        Implicant implicant = new Implicant(variables, model);
        implicant.needed.add(formula);
        for (int i = 0; i < implicant.needed.size(); i++) {
            implicant.explain(implicant.needed.termAt(i));
        }
        List<Term> found = new ArrayList<>();
        for (int i = 0; i < implicant.literals.size(); i++) {
            found.add(implicant.literals.termAt(i));
        }
        return found;
    }

    private void explain(Term formula) {
        budget().spend(1 + formula.arity());
        boolean truth = truthOf(formula);
        if (formula.is(truth ? CoreOp.AND : CoreOp.OR) || formula.is(CoreOp.NOT)) {
            formula.arguments().forEach(needed::add);
        } else if (!variables.occurIn(formula)) {
            literals.add(truth ? formula : Terms.not(formula));
        } else if (formula.is(CoreOp.AND) || formula.is(CoreOp.OR)) {
            needed.add(formula.arguments()
                    .filter(part -> model.evaluate(part).contains(BoolValue.of(truth)))
                    .minBy(this::cost)
                    .get());
        } else if (formula.is(CoreOp.ITE)) {
            needed.add(formula.argument(0));
            needed.add(takenBranch(formula));
        } else if (Connectives.isConnective(formula)) {
            formula.arguments().forEach(needed::add);
        } else if (formula.is(CoreOp.DISTINCT)) {
            needed.add(Terms.and(
                    formula.arguments().combinations(2).map(pair -> Terms.not(Terms.eq(pair.get(0), pair.get(1))))));
        } else {
            walk(formula);
            Term atom = resultOf(formula);
            literals.add(truth ? atom : Terms.not(atom));
        }
    }

    /** The evaluator gives up on numbers that are too large, and that must not pass for false. */
    private boolean truthOf(Term formula) {
        return model.evaluate(formula).getOrElseThrow(NumberSize.Exceeded::new) == BoolValue.TRUE;
    }

    private int cost(Term part) {
        return needed.contains(part) ? 0 : variables.occurIn(part) ? 2 : 1;
    }

    private Term takenBranch(Term ite) {
        return ite.argument(truthOf(ite.argument(0)) ? 1 : 2);
    }

    @Override
    protected boolean enter(Term term) {
        return term.uses(Feature.TERM_ITE) && !withoutIte.containsKey(term) && variables.occurIn(term);
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return !term.is(CoreOp.ITE) ? super.child(term, position) : position == 0 ? takenBranch(term) : null;
    }

    @Override
    protected void leave(Term term) {
        if (term.is(CoreOp.ITE)) {
            needed.add(term.argument(0));
            withoutIte.put(term, resultOf(takenBranch(term)));
        } else {
            withoutIte.put(
                    term,
                    term.withArguments(term.arguments().map(this::resultOf).toJavaArray(Term[]::new)));
        }
    }

    private Term resultOf(Term term) {
        return Objects.requireNonNullElse(withoutIte.get(term), term);
    }
}
