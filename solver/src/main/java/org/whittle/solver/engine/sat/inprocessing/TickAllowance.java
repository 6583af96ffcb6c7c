package org.whittle.solver.engine.sat.inprocessing;

import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.clauses.UnitPropagation;
import org.whittle.terms.Budget;

/** The ticks that one run of a technique may use, in unit propagation and in its own work. */
final class TickAllowance {
    private final CnfFormula formula;
    private final Budget budget;
    private final long limit;
    private final long propagationStart;
    private long own;
    private long charged;

    TickAllowance(CnfFormula formula, Budget budget, long limit) {
        this.formula = formula;
        this.budget = budget;
        this.limit = limit;
        this.propagationStart = formula.propagation.ticks;
    }

    void spend(long ticks) {
        own += ticks;
    }

    /** Pays for passes over all clauses. Compacting the arena counts as two. */
    void spendOnPasses(int count) {
        own += count * ticksForPass(formula);
    }

    static long ticksForPass(CnfFormula formula) {
        return formula.arena.end / 8L + formula.variables.count() / 8L;
    }

    /** The ticks used so far, all of which are charged to the budget by this call. */
    long settle() {
        long spent = own + formula.propagation.ticks - propagationStart;
        budget.charge(spent / UnitPropagation.TICKS_PER_WORK - charged);
        charged = spent / UnitPropagation.TICKS_PER_WORK;
        return spent;
    }

    long left() {
        return limit - settle();
    }

    boolean remains() {
        return left() > 0 && !budget.isExhausted() && !formula.facts.isRefuted();
    }
}
