package org.whittle.solver.bv.circuits;

import org.whittle.solver.engine.sat.SatCore;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.tactics.internal.gates.ClauseEncoder;
import org.whittle.tactics.internal.gates.ClauseSink;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.internal.IntList;

/** A SAT core for the gates of one graph. */
final class GateSolver implements ClauseSink {
    private final SatCore core = new SatCore(0);
    private final ClauseEncoder encoder;
    private final IntList clause = new IntList();

    GateSolver(Gates gates) {
        encoder = new ClauseEncoder(gates, this);
    }

    void require(int wire, Dependencies dependencies) {
        core.addClause(IntList.of(encoder.literal(wire)), dependencies);
    }

    SatCore.Status solve(Budget budget) {
        return core.solve(new int[0], budget);
    }

    Dependencies refutation() {
        return core.refutation();
    }

    /** The value of an input in the solution just found. */
    boolean isTrue(int input) {
        return encoder.find(input) != ClauseEncoder.NONE && core.isTrue(encoder.find(input));
    }

    @Override
    public int newLiteral() {
        return SatLiterals.positive(core.newVariable());
    }

    @Override
    public void clause(int[] literals) {
        clause.clear();
        for (int literal : literals) {
            clause.add(literal);
        }
        core.addClause(clause, Dependencies.NONE);
    }
}
