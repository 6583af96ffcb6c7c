package org.whittle.bench.micro;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.whittle.solver.engine.sat.SatCore;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.internal.IntList;

/**
 * One operation assigns every variable by unit propagation from a few assumptions, and backtracks. Each variable follows
 * from earlier ones by a binary or ternary clause, and longer clauses give the watches somewhere to move.
 */
public class PropagationCascade extends Microbenchmark {
    static final int VARIABLES = 10_000;
    private static final int ASSUMPTIONS = 8;
    private static final int LONG_CLAUSE = 5;

    final SatCore core = new SatCore(0);
    private final int[] assumptions = new int[ASSUMPTIONS];

    public PropagationCascade() {
        Random random = new Random(1);
        int[] literals = new int[VARIABLES];
        for (int i = 0; i < VARIABLES; i++) {
            int variable = core.newVariable();
            core.freeze(variable);
            literals[i] = SatLiterals.positive(variable);
            if (i < ASSUMPTIONS) {
                assumptions[i] = literals[i];
            } else {
                addImplication(literals, i, 1 + random.nextInt(2), random);
                addImplication(literals, i, LONG_CLAUSE - 1, random);
            }
        }
    }

    private void addImplication(int[] literals, int conclusion, int premises, Random random) {
        IntList clause = IntList.of(literals[conclusion]);
        random.ints(0, conclusion).distinct().limit(premises).forEach(i -> clause.add(SatLiterals.negate(literals[i])));
        core.addClause(clause, Dependencies.NONE);
    }

    /** Returns the number of literals that were assigned. */
    @Benchmark
    public int propagate() {
        int before = core.trailSize();
        core.solve(assumptions, Budget.unlimited());
        int assigned = core.trailSize() - before;
        core.backtrackToRoot();
        return assigned;
    }
}
