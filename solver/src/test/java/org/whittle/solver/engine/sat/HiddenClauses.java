package org.whittle.solver.engine.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.sat.contract.SatTheory;
import org.whittle.terms.internal.IntList;

/** A theory made of clauses that the core cannot see. It reveals them at random moments, in every way it may. */
final class HiddenClauses implements SatTheory {
    final SatCore core;
    final List<int[]> clauses = new ArrayList<>();

    private final Random random;
    private int level;

    HiddenClauses(Random random) {
        this.random = random;
        this.core = new SatCore(this, random.nextLong(), SearchStyle.STANDARD, 1);
    }

    @Override
    public void propagate() {
        assertEquals(level, core.level());
        for (int index = 0; index < clauses.size(); index++) {
            if (random.nextInt(3) == 0) {
                reveal(index);
            }
        }
    }

    private void reveal(int index) {
        int[] clause = clauses.get(index);
        int[] open = Arrays.stream(clause).filter(each -> !core.isFalse(each)).toArray();
        if (random.nextInt(40) == 0) {
            core.addLemma(clause, random.nextBoolean());
        } else if (open.length == 1) {
            core.propagate(open[0], ~index);
        } else if (open.length == 0) {
            object(index);
        }
    }

    private void object(int index) {
        int[] clause = clauses.get(index);
        switch (random.nextInt(3)) {
            case 0 -> core.addLemma(clause, random.nextBoolean());
            case 1 -> core.propagate(clause[0], ~index);
            default ->
                core.conflict(IntList.of(
                        Arrays.stream(clause).map(SatLiterals::negate).toArray()));
        }
    }

    @Override
    public void explain(int literal, int handle, IntList antecedents) {
        for (int other : clauses.get(~handle)) {
            if (other != literal) {
                assertTrue(core.isFalse(other));
                antecedents.add(SatLiterals.negate(other));
            }
        }
    }

    @Override
    public boolean finalCheck() {
        for (int variable = 0; variable < core.variableCount(); variable++) {
            assertTrue(core.isTrue(2 * variable) != core.isFalse(2 * variable));
        }
        boolean accepted = true;
        for (int index = 0; index < clauses.size(); index++) {
            if (Arrays.stream(clauses.get(index)).allMatch(core::isFalse)) {
                object(index);
                accepted = false;
            }
        }
        return accepted;
    }

    @Override
    public int nextDecision() {
        int literal = random.nextInt(2 * core.variableCount());
        return random.nextInt(8) == 0 && !core.isTrue(literal) && !core.isFalse(literal) ? literal : SatLiterals.NONE;
    }

    @Override
    public int choosePhase(int literal) {
        assertFalse(core.isTrue(literal) || core.isFalse(literal));
        return SatLiterals.negateIf(random.nextBoolean(), literal);
    }

    @Override
    public void pushLevel() {
        level++;
    }

    @Override
    public void popLevels(int count) {
        level -= count;
        assertEquals(level, core.level());
    }

    @Override
    public void restarting() {
        if (!clauses.isEmpty()) {
            core.addLemma(clauses.get(random.nextInt(clauses.size())), false);
        }
    }
}
