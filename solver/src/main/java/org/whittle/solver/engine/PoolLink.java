package org.whittle.solver.engine;

import java.util.List;
import org.whittle.solver.engine.sat.contract.ClauseSharing;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;

/**
 * Translates between one search's literals and a {@link ClausePool}'s formulas, and drops what the other side cannot say.
 *
 * <p>Every model of the assertions satisfies all of a search's clauses once each formula's literal has the formula's
 * value. So a learned clause over formulas alone follows from the assertions, whichever polarities were encoded.
 */
final class PoolLink implements ClauseSharing {
    private static final int NO_FORMULA = -1;

    private final ClausePool pool;
    private final Internalizer internalizer;
    /** For each variable, the number of a formula whose literal is over it. */
    private final IntList formulas = new IntList();

    private int indexed;
    private long read;
    long exported;
    long imported;

    /** Good until the search pops a scope. */
    PoolLink(ClausePool pool, Internalizer internalizer) {
        this.pool = pool;
        this.internalizer = internalizer;
    }

    @Override
    public void offer(IntList clause) {
        indexNewFormulas();
        Term[] terms = new Term[clause.size()];
        int negated = 0;
        for (int i = 0; i < terms.length; i++) {
            int variable = SatLiterals.variable(clause.get(i));
            int number = variable < formulas.size() ? formulas.get(variable) : NO_FORMULA;
            if (number == NO_FORMULA) {
                return;
            }
            terms[i] = internalizer.termAt(number);
            negated |= internalizer.literalAt(number) == clause.get(i) ? 0 : 1 << i;
        }
        pool.add(new ClausePool.Clause(this, List.of(terms), negated));
        exported++;
    }

    private void indexNewFormulas() {
        for (; indexed < internalizer.size(); indexed++) {
            int literal = internalizer.literalAt(indexed);
            if (literal != SatLiterals.NONE) {
                int variable = SatLiterals.variable(literal);
                formulas.padTo(variable + 1, NO_FORMULA);
                if (formulas.get(variable) == NO_FORMULA) {
                    formulas.set(variable, indexed);
                }
            }
        }
    }

    @Override
    public boolean hasNews() {
        return read < pool.count();
    }

    @Override
    public boolean take(IntList clause) {
        for (read = Math.max(read, pool.oldest()); hasNews(); ) {
            ClausePool.Clause next = pool.get(read++);
            if (next.author() != this && translate(next, clause)) {
                imported++;
                return true;
            }
        }
        return false;
    }

    private boolean translate(ClausePool.Clause shared, IntList clause) {
        clause.clear();
        for (int i = 0; i < shared.formulas().size(); i++) {
            int number = internalizer.numberOf(shared.formulas().get(i));
            if (number < 0) {
                return false;
            }
            clause.add(SatLiterals.negateIf((shared.negated() >> i & 1) != 0, internalizer.literalAt(number)));
        }
        return true;
    }
}
