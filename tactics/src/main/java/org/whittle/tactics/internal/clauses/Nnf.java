package org.whittle.tactics.internal.clauses;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Sorted;

/**
 * Rewrites the Boolean structure with {@code and} and {@code or} over literals. A subformula is converted once for each
 * polarity, so the graph at most doubles its nodes. A negated quantifier becomes its dual, with the same patterns.
 */
public final class Nnf extends NamedTactic {
    public Nnf() {
        super("nnf", "pushes negations down to the atoms, and leaves only and and or above them");
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        return goal.map(name(), new Converter(goal.budget())::convert);
    }

    private static final class Converter extends Traversal {
        // For a formula, an equivalent one with "and" or "or" on top, whose arguments are converted in turn.
        private final TermMap<Term> expansions = new TermMap<>();
        private final TermMap<Term> results = new TermMap<>();

        Converter(Budget budget) {
            super(budget);
        }

        Term convert(Term formula) {
            walk(formula);
            return Objects.requireNonNull(results.get(formula));
        }

        @Override
        protected boolean enter(Term formula) {
            if (results.containsKey(formula)) {
                return false;
            }
            Term core = formula;
            boolean positive = true;
            for (; core.is(CoreOp.NOT); core = core.argument(0)) {
                positive = !positive;
            }
            budget().spend(formula.height() - core.height());
            if (!Connectives.isConnective(core) && !Block.isQuantifier(core)) {
                results.put(
                        formula,
                        core.isValue() ? Terms.bool(positive == (core == Terms.TRUE)) : signed(core, positive));
                return false;
            }
            expansions.put(formula, expand(core, positive));
            return true;
        }

        @Override
        protected @Nullable Term child(Term formula, int position) {
            return super.child(Objects.requireNonNull(expansions.get(formula)), position);
        }

        @Override
        protected void leave(Term formula) {
            Term expansion = Objects.requireNonNull(expansions.get(formula));
            Term[] parts = expansion.argumentArray();
            for (int i = 0; i < parts.length; i++) {
                parts[i] = Objects.requireNonNull(results.get(parts[i]));
            }
            results.put(formula, expansion.withArguments(parts));
        }

        private static Term expand(Term formula, boolean positive) {
            Term first = formula.argument(0);
            if (formula instanceof Binder binder) {
                Op dual = formula.is(CoreOp.FORALL) ? CoreOp.EXISTS : CoreOp.FORALL;
                return positive
                        ? formula
                        : new Sorted(dual, binder.variableSort(), Annotation.of(binder))
                                .apply(Connectives.negate(first));
            }
            Term second = formula.argument(1);
            return switch ((CoreOp) formula.family()) {
                case IMPLIES -> expand(Terms.or(Connectives.negate(first), second), positive);
                case EQ -> cases(first, signed(second, positive), signed(second, !positive));
                case XOR -> cases(first, signed(second, !positive), signed(second, positive));
                case ITE -> cases(first, signed(second, positive), signed(formula.argument(2), positive));
                default ->
                    positive
                            ? formula
                            : (formula.is(CoreOp.AND) ? CoreOp.OR : CoreOp.AND)
                                    .apply(Connectives.parts(Terms.not(formula)));
            };
        }

        private static Term cases(Term condition, Term then, Term otherwise) {
            return Terms.and(Terms.or(Connectives.negate(condition), then), Terms.or(condition, otherwise));
        }

        private static Term signed(Term formula, boolean positive) {
            return positive ? formula : Connectives.negate(formula);
        }
    }
}
