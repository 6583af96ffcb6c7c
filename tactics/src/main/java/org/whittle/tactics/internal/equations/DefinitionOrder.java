package org.whittle.tactics.internal.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;

/**
 * The occurs check for many definitions at once: one depth-first search that goes on from each defined constant to its
 * value. A constant that is met again while its value is still being searched closes a cycle, and loses its definition.
 * If the cycle closes at a compound term, the terms above it up to the nearest constant are blocked, and so that
 * constant loses its definition, as does any other that reaches them before the search is back at its root.
 *
 * <p>It also keeps linear equations sparse. A constant with {@code n} other occurrences, whose value has {@code w}
 * summands once all is substituted, adds about {@code (n - 1)(w - 1)} of them; above a bound it stays.
 */
final class DefinitionOrder extends Traversal implements ToIntFunction<Term> {
    private static final int IN_PROGRESS = 0;
    private static final int ON_CYCLE = -2;

    private final Solutions solutions;
    private final int maxFill;
    // For a finished term, its number of summands after substitution, which is at least 1.
    private final TermIntMap states = new TermIntMap();
    private final List<Solution> accepted = new ArrayList<>();
    private final TermSet blocked = new TermSet();
    private boolean metInProgress;
    private boolean keptSparse;

    private DefinitionOrder(Solutions solutions, int maxFill, Budget budget) {
        super(budget);
        this.solutions = solutions;
        this.maxFill = maxFill;
    }

    /** The definitions that can be made together, each after those that its value uses. */
    static List<Solution> of(Solutions solutions, int maxFill, Goal goal) {
        DefinitionOrder order = new DefinitionOrder(solutions, maxFill, goal.budget());
        for (int i = 0; i < solutions.all().size(); i++) {
            order.walk(solutions.all().termAt(i));
            order.blocked.clear();
            order.metInProgress = false;
        }
        if (order.keptSparse) {
            goal.skipped(SolveEqs.NAME, "some sums would add more summands than :max-fill allows");
        }
        return order.accepted;
    }

    @Override
    protected boolean enter(Term term) {
        int state = states.get(term);
        if (term.arity() > 0) {
            metInProgress |= state == IN_PROGRESS;
            if (state == TermIntMap.ABSENT) {
                states.put(term, IN_PROGRESS);
            }
            return state == TermIntMap.ABSENT;
        }
        if (state == IN_PROGRESS) {
            states.put(term, ON_CYCLE);
        }
        boolean unseen = state == TermIntMap.ABSENT && solutions.all().containsKey(term);
        if (unseen) {
            states.put(term, IN_PROGRESS);
        }
        return unseen;
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        if (term.arity() > 0) {
            return super.child(term, position);
        }
        return position == 0 ? solutionOf(term).value() : null;
    }

    @Override
    protected void leave(Term term) {
        if (term.arity() > 0) {
            states.put(term, BuiltInTactics.ofOperator(term).summands(term, this));
            for (int i = 0; i < term.arity() && metInProgress; i++) {
                if (isBlocked(term.argument(i))) {
                    blocked.add(term);
                }
            }
        } else if (states.get(term) == ON_CYCLE || isBlocked(solutionOf(term).value())) {
            states.put(term, 1);
        } else {
            Solution solution = solutionOf(term);
            int width = applyAsInt(solution.value());
            boolean fillsIn = width > 1 && (long) (width - 1) * (solutions.occurrences(term) - 2) > maxFill;
            keptSparse |= fillsIn;
            states.put(term, fillsIn ? 1 : width);
            if (!fillsIn) {
                accepted.add(solution);
            }
        }
    }

    private boolean isBlocked(Term term) {
        return metInProgress && term.arity() > 0 && (states.get(term) == IN_PROGRESS || blocked.contains(term));
    }

    private Solution solutionOf(Term constant) {
        return Objects.requireNonNull(solutions.all().get(constant));
    }

    /** The number of summands of a term that is done, once all is substituted. */
    @Override
    public int applyAsInt(Term term) {
        return Math.max(1, states.get(term));
    }
}
