package org.whittle.tactics;

import java.util.ArrayDeque;

/** Applies a tactic to a goal, and again to each subgoal that differs from it. */
final class Repeat extends Combinator {
    static final int UNBOUNDED = Integer.MAX_VALUE;

    private final int times;

    private record Branch(Goal goal, int roundsLeft) {}

    Repeat(Tactic tactic, int times) {
        super("repeat", tactic);
        if (times < 0) {
            throw new IllegalArgumentException("a tactic cannot be repeated " + times + " times");
        }
        this.times = times;
    }

    @Override
    public TacticResult apply(Goal goal) {
        Goal current = goal;
        for (int left = times; left > 0; left--) {
            TacticResult result = round(current);
            if (result instanceof Cases cases) {
                return overBranches(cases, left - 1);
            }
            if (!(result instanceof Goal next) || next.hasFormulasOf(current)) {
                return result;
            }
            current = next;
        }
        return current;
    }

    private TacticResult round(Goal goal) {
        goal.budget().spend(1);
        return goal.then(parts[0]);
    }

    /** Depth first, on a stack of its own: splits can nest as deep as there are clauses. */
    private TacticResult overBranches(Cases first, int roundsLeft) {
        Cases.Join join = first.resume();
        ArrayDeque<Branch> pending = new ArrayDeque<>();
        push(first, roundsLeft, pending);
        while (!pending.isEmpty() && !join.isDecided()) {
            Branch branch = pending.pop();
            TacticResult result = branch.roundsLeft == 0 ? branch.goal : round(branch.goal);
            if (result instanceof Cases cases) {
                join.absorb(cases);
                push(cases, branch.roundsLeft - 1, pending);
            } else if (result instanceof Goal next && !next.hasFormulasOf(branch.goal)) {
                push(next, branch.roundsLeft - 1, pending);
            } else {
                join.add(result);
            }
        }
        return join.result();
    }

    private static void push(TacticResult result, int roundsLeft, ArrayDeque<Branch> pending) {
        for (Goal goal : result.subgoals().reverse()) {
            pending.push(new Branch(goal, roundsLeft));
        }
    }

    @Override
    String trailingOperand() {
        return times == UNBOUNDED ? "" : " " + times;
    }
}
