package org.whittle.tactics.internal.clauses;

import static org.whittle.tactics.TacticParameters.CUBE_CANDIDATES;
import static org.whittle.tactics.TacticParameters.CUBE_DEPTH;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.TacticContext;
import org.whittle.tactics.TacticListener;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.context.PropagateValues;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.tactics.internal.goals.GoalSubterms;
import org.whittle.terms.Assertion;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Splits a goal into cubes by lookahead, so that a hard problem can be spread over cores or machines. Each atom that occurs
 * often is tried both ways, with the values that follow propagated. The one whose two cases shrink the goal most, by their
 * product, is split on; the product favours cases of like size.
 */
public final class Cube extends NamedTactic {
    private static final String NAME = "cube";

    private final Tactic propagation = new PropagateValues();

    public Cube() {
        super(
                NAME,
                "splits a goal on the atoms whose cases shrink it most, and fails if there is none",
                CUBE_DEPTH,
                CUBE_CANDIDATES);
    }

    @Override
    public boolean splitsOrSolves() {
        return true;
    }

    @Override
    protected TacticResult run(Goal input, Parameters values) {
        Goal goal = input.simplified();
        int candidates = Math.max(1, values.get(CUBE_CANDIDATES));
        if (!goal.isRefuted() && commonestAtoms(goal, 1).isEmpty()) {
            return TacticResult.failed(Reason.failure("there is no open atom to split on"));
        }
        TacticResult cubes = goal;
        for (int depth = 0; depth < values.get(CUBE_DEPTH) && cubes.subgoals().nonEmpty(); depth++) {
            cubes = cubes.then(cube -> halve(cube, candidates));
        }
        return cubes;
    }

    private TacticResult halve(Goal goal, int candidates) {
        Term best = null;
        double bestScore = -1;
        int size = sizeOf(goal);
        for (Term atom : commonestAtoms(goal, candidates)) {
            double score = (1.0 + shrinkage(goal, size, atom)) * (1.0 + shrinkage(goal, size, Terms.not(atom)));
            best = score > bestScore ? atom : best;
            bestScore = Math.max(score, bestScore);
        }
        if (best == null) {
            return goal;
        }
        Goal withCases = with(goal, Assertion.lemma(NAME, Terms.or(best, Terms.not(best))));
        return withCases
                .split(withCases.size() - 1, List.of(best, Terms.not(best)))
                .then(propagation);
    }

    private int shrinkage(Goal goal, int size, Term literal) {
        Goal trial = with(goal, Assertion.input(literal))
                .withContext(TacticContext.of(goal.context().rewriter(), new TacticListener() {}));
        return Math.max(
                0,
                size
                        - propagation
                                .apply(trial)
                                .subgoals()
                                .map(Cube::sizeOf)
                                .sum()
                                .intValue());
    }

    private static Goal with(Goal goal, Assertion more) {
        Derivation next = goal.derive();
        goal.assertions().forEach(next::add);
        return next.add(more).build();
    }

    /** The number of edges, so that a shortened clause counts too. */
    private static int sizeOf(Goal goal) {
        return GoalSubterms.of(goal).bottomUp().stream().mapToInt(Term::arity).sum();
    }

    /** Of the closed atoms that the goal does not assert either way. */
    private static List<Term> commonestAtoms(Goal goal, int most) {
        Set<Term> asserted = goal.assertions()
                .map(assertion -> Connectives.atom(assertion.formula()))
                .toJavaSet();
        Map<Term, Integer> uses = new LinkedHashMap<>();
        for (Term term : GoalSubterms.of(goal).bottomUp()) {
            for (int i = 0; i < term.arity() && !term.is(CoreOp.NOT); i++) {
                Term atom = Connectives.atom(term.argument(i));
                if (atom.sort().isBool()
                        && atom.looseVariables() == 0
                        && !atom.isValue()
                        && !Connectives.isConnective(atom)
                        && !asserted.contains(atom)) {
                    uses.merge(atom, 1, Integer::sum);
                }
            }
        }
        return uses.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(most)
                .map(Map.Entry::getKey)
                .toList();
    }
}
