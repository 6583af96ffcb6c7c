package org.whittle.solver.engine.sat;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.contract.NoTheory;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.internal.IntList;

/** A refutation uses so many inputs that one left out seldom shows. A single learned clause uses few. */
class DerivedClausesTest {
    private static final int VARIABLES = 22;

    @Property(seed = "3", tries = 60)
    void everyClauseFollowsFromItsOwnDependencies(@ForAll long seed, @ForAll boolean inprocess) {
        Random random = new Random(seed);
        SatCore core = new SatCore(new NoTheory(), seed, SearchStyle.STANDARD, inprocess ? 2 : 1000);
        while (core.variableCount() < VARIABLES) {
            core.newVariable();
        }
        List<int[]> inputs = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
            int[] clause =
                    random.ints(i == 149 ? 1 : 3 + i % 2, 2, 2 * VARIABLES).toArray();
            core.addClause(IntList.of(clause), Dependencies.on(i));
            inputs.add(clause);
        }
        ClauseArena arena = core.formula.arena;
        int firstDerived = inprocess ? ClauseArena.FIRST : arena.end;
        core.solve(new int[0], Budget.unlimited());
        for (int clause = firstDerived; clause < arena.end; clause = arena.next(clause)) {
            if (!arena.isDeleted(clause)) {
                assertFollows(core.formula, clause, inputs);
            }
        }
    }

    private static void assertFollows(CnfFormula formula, int clause, List<int[]> inputs) {
        List<int[]> counterexample = new ArrayList<>();
        for (Object label :
                formula.origins.dependencies(formula.arena.origin(clause)).labels()) {
            counterexample.add(inputs.get((Integer) label));
        }
        for (int i = 0; i < formula.arena.size(clause); i++) {
            counterexample.add(new int[] {formula.arena.literal(clause, i) ^ 1});
        }
        assertFalse(BruteForce.isSatisfiable(counterexample));
    }
}
