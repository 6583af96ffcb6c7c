package org.whittle.solver.engine.sat.inprocessing;

import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.clauses.Reduction;
import org.whittle.solver.engine.sat.learning.ConflictAnalysis;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;

/**
 * Runs the techniques in turn. Each earns a share of the ticks that search uses, and waits until it has saved enough
 * to pay for looking at all clauses, so a large formula that needs little search is left alone.
 *
 * <p>Each was switched off in turn on eight refutations of some seconds. Without variable elimination the work grew by a
 * fifth in all. Without subsumption or vivification it grew by more than half on sorting networks, and hardly elsewhere.
 * Probing for failed literals and substituting equivalent ones saved nothing beside these, and are left out.
 */
public final class Inprocessing {
    /** What every technique may use before it has earned anything: some tens of milliseconds. */
    private static final long HEAD_START = 500_000;

    private static final class Account {
        final Technique technique;
        final int percent;
        final int passesNeeded;
        long spent;

        Account(Technique technique, int percent, int passesNeeded) {
            this.technique = technique;
            this.percent = percent;
            this.passesNeeded = passesNeeded;
        }
    }

    private final CnfFormula formula;
    private final Account[] accounts;

    public Inprocessing(CnfFormula formula, ConflictAnalysis analysis) {
        this.formula = formula;
        this.accounts = new Account[] {
            new Account(new FactRemoval(formula), 10, 4),
            new Account(new Subsumption(formula), 5, 10),
            new Account(new VariableElimination(formula), 25, 20),
            new Account(new Vivification(formula, analysis, 1, Reduction.CORE_GLUE, Reduction.MIDDLE_GLUE), 12, 4),
            new Account(new Vivification(formula, analysis, ClauseArena.IRREDUNDANT, ClauseArena.IRREDUNDANT), 2, 4),
        };
    }

    public void run(long searchTicks, Budget budget) {
        for (Account account : accounts) {
            long credit = HEAD_START + searchTicks / 100 * account.percent - account.spent;
            if (credit >= account.passesNeeded * TickAllowance.ticksForPass(formula) && !budget.isExhausted()) {
                TickAllowance effort = new TickAllowance(formula, budget, credit);
                if (formula.propagateFacts()) {
                    account.technique.run(effort);
                }
                account.spent += effort.settle();
            }
        }
        formula.clauses.compact();
    }

    public void report(Counters counters) {
        for (Account account : accounts) {
            account.technique.report(counters);
            counters.add("sat.inprocessing-ticks", account.spent);
        }
    }
}
