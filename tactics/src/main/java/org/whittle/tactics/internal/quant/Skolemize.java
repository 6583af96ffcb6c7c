package org.whittle.tactics.internal.quant;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticParameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Assertion;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Block;

/**
 * Puts witnesses in place of the variables that only need to exist: those of an {@code exists} where it must hold, and
 * of a {@code forall} where it must fail. {@code ∀x. ∃y. p(x, y)} becomes {@code ∀x. p(x, k(x))}. A witness depends only
 * on the variables that its quantifier mentions, and needs no step. A quantifier that counts with both signs, as under
 * an equivalence, stays until {@code nnf} has separated the two.
 */
public final class Skolemize extends NamedTactic {
    private static final String NAME = "skolemize";

    public Skolemize() {
        super(NAME, "replaces existential variables by witnesses", TacticParameters.SKOLEMIZE_UNDER_UNIVERSALS);
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        if (!goal.uses(Feature.BINDERS)) {
            return goal;
        }
        Derivation next = goal.derive();
        Witnessing walk = new Witnessing(goal, next, values.get(TacticParameters.SKOLEMIZE_UNDER_UNIVERSALS));
        for (Assertion assertion : goal.assertions()) {
            walk.walk(assertion.formula());
            next.add(assertion.derive(NAME, walk.resultOf(assertion.formula())));
        }
        goal.count("skolemize.witnesses", walk.witnesses);
        return walk.witnesses == 0 ? goal : next.build();
    }

    /** Walks the formulas that must hold: a part that must fail is walked as its negation. */
    private static final class Witnessing extends Traversal {
        private final Derivation next;
        private final boolean entersUniversals;

        // The formula without its sign, or its instance at the witnesses.
        private final TermMap<Term> cores = new TermMap<>();
        private final TermMap<Term> results = new TermMap<>();
        private int witnesses;

        Witnessing(Goal goal, Derivation next, boolean entersUniversals) {
            super(goal.budget());
            this.next = next;
            this.entersUniversals = entersUniversals;
        }

        Term resultOf(Term formula) {
            Term result = results.get(formula);
            return result == null ? formula : result;
        }

        @Override
        protected boolean enter(Term formula) {
            if (!formula.uses(Feature.BINDERS) || cores.containsKey(formula)) {
                return false;
            }
            Term core = Connectives.atom(formula);
            if (isExistential(formula)) {
                Term[] values = next.witnesses("skolem", core).toJavaArray(Term[]::new);
                witnesses += values.length;
                core = Block.of(core).instantiate(values, budget());
            }
            cores.put(formula, core);
            return true;
        }

        private static boolean isExistential(Term formula) {
            return formula.is(CoreOp.NOT) ? formula.argument(0).is(CoreOp.FORALL) : formula.is(CoreOp.EXISTS);
        }

        @Override
        protected @Nullable Term child(Term formula, int position) {
            Term core = Objects.requireNonNull(cores.get(formula));
            if (isExistential(formula)) {
                return position == 0 ? signed(core, !formula.is(CoreOp.NOT)) : null;
            }
            int argument = core.is(CoreOp.ITE) ? position + 1 : position;
            return isEntered(core) && argument < core.arity()
                    ? signed(core.argument(argument), mustHold(formula, argument))
                    : null;
        }

        private boolean isEntered(Term core) {
            return Block.isQuantifier(core)
                    ? entersUniversals
                    : Connectives.isConnective(core) && !core.is(CoreOp.EQ) && !core.is(CoreOp.XOR);
        }

        private static boolean mustHold(Term formula, int argument) {
            Term core = Connectives.atom(formula);
            return formula.is(CoreOp.NOT) == (core.is(CoreOp.NOT) || (core.is(CoreOp.IMPLIES) && argument == 0));
        }

        @Override
        protected void leave(Term formula) {
            Term core = Objects.requireNonNull(cores.get(formula));
            if (isExistential(formula)) {
                results.put(formula, resultOf(signed(core, !formula.is(CoreOp.NOT))));
            } else if (isEntered(core)) {
                Term[] parts = core.argumentArray();
                for (int i = core.is(CoreOp.ITE) ? 1 : 0; i < parts.length; i++) {
                    Term part = signed(parts[i], mustHold(formula, i));
                    parts[i] = resultOf(part) == part ? parts[i] : signed(resultOf(part), mustHold(formula, i));
                }
                Term rebuilt = core.withArguments(parts);
                results.put(formula, rebuilt == core ? formula : signed(rebuilt, !formula.is(CoreOp.NOT)));
            }
        }

        private static Term signed(Term formula, boolean positive) {
            return positive ? formula : Connectives.negate(formula);
        }
    }
}
