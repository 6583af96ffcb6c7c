package org.whittle.solver.internal;

import java.util.BitSet;
import org.whittle.solver.engine.sat.SatCore;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.internal.IntList;

/**
 * The clauses of a DIMACS file. Only the variables that occur get one in the core, in the order of their numbers: a
 * file of twenty bytes can name variable 200,000,000.
 */
final class DimacsFormula {
    private final int declaredVariables;
    private final BitSet occurring = new BitSet();
    private IntList literals = new IntList();
    private long clauseCount;
    private long[] words = {};
    private int[] occurringBeforeWord = {};

    DimacsFormula(int declaredVariables) {
        this.declaredVariables = declaredVariables;
    }

    int declaredVariables() {
        return declaredVariables;
    }

    /** Takes a literal as it is written, or the 0 that ends a clause. */
    void add(int literal) {
        literals.add(literal);
        if (literal != 0) {
            occurring.set(Math.abs(literal));
        }
    }

    /** Hands the clauses over, and keeps no copy. */
    void moveInto(SatCore core, boolean isProving, Budget budget) {
        numberVariables();
        IntList clause = new IntList();
        for (int i = 0; i < literals.size(); i++) {
            budget.spend(1);
            int literal = literals.get(i);
            if (literal == 0) {
                clauseCount++;
                if (isProving) {
                    core.describeNextClauses(clauseCount);
                }
                core.addClause(clause, Dependencies.NONE);
                clause.clear();
            } else {
                int variable = inCore(Math.abs(literal));
                while (core.variableCount() <= variable) {
                    budget.spend(1);
                    core.newVariable();
                }
                clause.add(SatLiterals.negateIf(literal < 0, SatLiterals.positive(variable)));
            }
        }
        literals = new IntList();
    }

    /** How many clauses were handed over. */
    long clauseCount() {
        return clauseCount;
    }

    /** The file's number for each of the core's variables from 1 on. */
    int[] writtenVariables() {
        return occurring.stream().toArray();
    }

    boolean isTrue(int variable, SatCore core) {
        return occurring.get(variable) && core.isTrue(SatLiterals.positive(inCore(variable)));
    }

    private void numberVariables() {
        words = occurring.toLongArray();
        occurringBeforeWord = new int[words.length];
        for (int word = 1; word < words.length; word++) {
            occurringBeforeWord[word] = occurringBeforeWord[word - 1] + Long.bitCount(words[word - 1]);
        }
    }

    /** The core's variable 0 is its constant. */
    private int inCore(int variable) {
        int word = variable / Long.SIZE;
        long lower = (1L << (variable % Long.SIZE)) - 1;
        return 1 + occurringBeforeWord[word] + Long.bitCount(words[word] & lower);
    }
}
