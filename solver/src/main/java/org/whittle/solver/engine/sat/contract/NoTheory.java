package org.whittle.solver.engine.sat.contract;

import org.whittle.terms.internal.IntList;

/** The theory of plain propositional logic, which accepts every assignment. */
public final class NoTheory implements SatTheory {
    @Override
    public void propagate() {}

    @Override
    public void explain(int literal, int handle, IntList antecedents) {
        throw new IllegalStateException("no theory propagated literal " + literal);
    }

    @Override
    public boolean finalCheck() {
        return true;
    }

    @Override
    public int nextDecision() {
        return SatLiterals.NONE;
    }

    @Override
    public int choosePhase(int literal) {
        return literal;
    }

    @Override
    public void pushLevel() {}

    @Override
    public void popLevels(int count) {}

    @Override
    public void restarting() {}
}
