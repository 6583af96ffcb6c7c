package org.whittle.solver.engine.sat.inprocessing;

import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/** Drops the clauses that facts satisfy and the literals that they falsify, where the fact lasts as long as the clause. */
final class FactRemoval implements Technique {
    private final CnfFormula formula;
    private final ClauseArena arena;
    private final IntList literals = new IntList();
    private long factsSeen = -1;
    private long simplified;

    FactRemoval(CnfFormula formula) {
        this.formula = formula;
        this.arena = formula.arena;
    }

    @Override
    public void run(TickAllowance effort) {
        if (factsSeen == formula.facts.derived) {
            return;
        }
        factsSeen = formula.facts.derived;
        long before = simplified;
        for (int clause = ClauseArena.FIRST, end = arena.end; clause < end; clause = arena.next(clause)) {
            if (!arena.isDeleted(clause) && hasLastingFact(clause)) {
                arena.copyLiterals(clause, literals);
                formula.clauses.replace(clause, literals, arena.origin(clause));
                simplified++;
            }
        }
        effort.spendOnPasses(simplified > before ? 3 : 1);
    }

    private boolean hasLastingFact(int clause) {
        for (int i = 0; i < arena.size(clause); i++) {
            int literal = arena.literal(clause, i);
            if (formula.trail.isAssigned(literal) && formula.clauses.outlasts(formula.facts.origin(literal), clause)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void report(Counters counters) {
        counters.add("sat.clauses-simplified-by-facts", simplified);
    }
}
