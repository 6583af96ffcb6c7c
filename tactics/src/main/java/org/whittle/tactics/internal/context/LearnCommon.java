package org.whittle.tactics.internal.context;

import static org.whittle.tactics.TacticParameters.LEARN_COMMON_MAX_TERMS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.TheoryTactics;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Adds the literals, equalities and bounds that every branch of an asserted disjunction implies. From {@code (a = b and
 * b = d) or (a = c and c = d)} it learns {@code a = d}, an atom that no branch has and that search could therefore never
 * learn; without it, a chain of n such diamonds takes 2^n conflicts.
 */
public final class LearnCommon extends NamedTactic {
    private static final String NAME = "learn-common";

    public LearnCommon() {
        super(
                NAME,
                "adds the equalities and bounds that every branch of a disjunction implies",
                LEARN_COMMON_MAX_TERMS);
    }

    @Override
    protected TacticResult run(Goal input, Parameters values) {
        Goal goal = input.simplified();
        List<TheoryTactics> theories = BuiltInTactics.in(goal);
        List<Assertion> learned = new ArrayList<>();
        for (int i = 0; i < goal.size(); i++) {
            Term[][] branches = branches(goal.formula(i), goal.budget());
            if (branches.length > 0) {
                for (Term fact : common(branches, theories, values.get(LEARN_COMMON_MAX_TERMS), goal)) {
                    learned.add(goal.assertion(i).derive(NAME, fact));
                }
            }
        }
        TermSet replaced = new TermSet();
        for (TheoryTactics theory : theories) {
            theory.addAcrossClauses(learned, replaced, goal, NAME);
        }
        if (!theories.isEmpty()) {
            GuardedAssignments.addTo(learned, replaced, goal, NAME);
        }
        if (learned.isEmpty()) {
            return goal;
        }
        Derivation next = goal.derive();
        for (int i = 0; i < goal.size(); i++) {
            if (!replaced.contains(goal.formula(i))) {
                next.addSimplified(goal.assertion(i));
            }
        }
        for (Assertion fact : learned) {
            next.addSimplified(fact);
        }
        goal.count("learn-common.facts", learned.size());
        return next.build();
    }

    /** The conjuncts of each branch. None if there is nothing to learn from: no disjunction, or a plain clause. */
    private static Term[][] branches(Term formula, Budget budget) {
        Term[] parts = {};
        if (formula.is(CoreOp.ITE)) {
            parts = new Term[] {formula.argument(1), formula.argument(2)};
        } else if (Connectives.isDisjunction(formula) && mayImplySomething(formula)) {
            parts = Connectives.parts(formula);
        }
        Term[][] branches = new Term[parts.length][];
        for (int i = 0; i < parts.length; i++) {
            branches[i] = Connectives.isConjunction(parts[i]) ? Connectives.parts(parts[i]) : new Term[] {parts[i]};
            budget.spend(branches[i].length);
        }
        return branches;
    }

    /** A clause of literals implies a bound only if all of them compare one term, and it implies no equality. */
    private static boolean mayImplySomething(Term disjunction) {
        Term junction = Connectives.atom(disjunction);
        Term first = Connectives.atom(junction.argument(0));
        boolean oneTerm = first.arity() == 2
                && first.argument(1).isValue()
                && BuiltInTactics.ofSort(first.argument(1)).ordersValues();
        for (int i = 0; i < junction.arity(); i++) {
            Term atom = Connectives.atom(junction.argument(i));
            if (atom.is(CoreOp.AND) || atom.is(CoreOp.OR)) {
                return true;
            }
            oneTerm = oneTerm && atom.arity() == 2 && atom.argument(0) == first.argument(0);
        }
        return oneTerm;
    }

    private static List<Term> common(Term[][] branches, List<TheoryTactics> theories, int maxTerms, Goal goal) {
        List<Term> facts = commonConjuncts(branches);
        CommonEqualities.addTo(facts, branches);
        for (TheoryTactics theory : theories) {
            if (!theory.addCommon(facts, branches, maxTerms, goal.budget())) {
                goal.skipped(NAME, "a branch bounds more terms than :max-terms allows");
            }
        }
        return facts;
    }

    private static List<Term> commonConjuncts(Term[][] branches) {
        List<Term> common = new ArrayList<>(Arrays.asList(branches[0]));
        for (int i = 1; i < branches.length && !common.isEmpty(); i++) {
            common.retainAll(new HashSet<>(Arrays.asList(branches[i])));
        }
        return common;
    }
}
