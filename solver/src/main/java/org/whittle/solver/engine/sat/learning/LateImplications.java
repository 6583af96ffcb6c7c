package org.whittle.solver.engine.sat.learning;

import org.whittle.solver.engine.sat.clauses.AssignmentTrail;
import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.terms.internal.IntList;

/**
 * New clauses that imply a literal below the current level. Going back to that level would undo all that the theories
 * have done since, so the literal is assigned where the search is, and again after each backtrack that takes it away. No
 * watch would notice that, and a clause of one literal has none.
 *
 * <p>The list is empty once it has been dealt with at level 0, so no compaction moves a clause that is on it.
 */
final class LateImplications {
    private final CnfFormula formula;
    private final AssignmentTrail trail;
    private final ClauseArena arena;

    // For each, its clause, its literal, and a level at which that is true. The levels never decrease.
    private final IntList clauses = new IntList();
    private final IntList literals = new IntList();
    private final IntList levels = new IntList();

    LateImplications(CnfFormula formula) {
        this.formula = formula;
        this.trail = formula.trail;
        this.arena = formula.arena;
    }

    /** Takes a clause that is false but for its first literal, which {@link #restore} will assign. */
    void add(int clause) {
        clauses.add(clause);
        literals.add(arena.literal(clause, 0));
    }

    void backtracked() {
        while (!levels.isEmpty() && levels.last() > trail.level) {
            levels.pop();
        }
    }

    boolean hasPending() {
        return levels.size() < clauses.size();
    }

    /** Assigns the literals that are still implied. Returns a clause that has become false, and then leaves the rest. */
    int restore() {
        while (hasPending()) {
            int next = levels.size();
            int clause = clauses.get(next);
            int literal = literals.get(next);
            boolean isImplied = implies(clause, literal);
            if (isImplied && trail.level > 0) {
                if (trail.isFalse(literal)) {
                    return clause;
                }
                if (!trail.isTrue(literal)) {
                    trail.assign(literal, clause);
                }
                levels.add(trail.level);
                continue;
            }
            if (isImplied) {
                formula.facts.addImplied(literal, clause);
            }
            clauses.set(next, clauses.last());
            literals.set(next, literals.last());
            clauses.pop();
            literals.pop();
        }
        return ClauseArena.NONE;
    }

    private boolean implies(int clause, int literal) {
        for (int i = 0; i < arena.size(clause); i++) {
            if (arena.literal(clause, i) != literal && !trail.isFalse(arena.literal(clause, i))) {
                return false;
            }
        }
        return true;
    }
}
