package org.whittle.solver.engine.sat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.whittle.solver.engine.sat.SatCore.Status;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

class SatCoreTest {
    private final SatCore core = new SatCore(0);
    private final int a = newLiteral();
    private final int b = newLiteral();
    private final int c = newLiteral();

    private int newLiteral() {
        return SatLiterals.positive(core.newVariable());
    }

    private void add(int... literals) {
        core.addClause(IntList.of(literals), Dependencies.NONE);
    }

    private void track(Object label, int... literals) {
        core.addClause(IntList.of(literals), Dependencies.on(label));
    }

    private Status check(int... assumptions) {
        Status status = core.solve(assumptions, Budget.unlimited());
        core.backtrackToRoot();
        return status;
    }

    private long count(String name) {
        Counters counters = new Counters();
        core.report(counters);
        return counters.view().getOrDefault("sat." + name, 0L);
    }

    /** One more pigeon than holes. Each pigeon's need of a hole is tracked by its number. */
    private void addPigeons(int holes) {
        int[][] sits = new int[holes + 1][holes];
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            Arrays.setAll(sits[pigeon], hole -> newLiteral());
            track(pigeon, sits[pigeon]);
            for (int other = 0; other < pigeon; other++) {
                for (int hole = 0; hole < holes; hole++) {
                    add(sits[pigeon][hole] ^ 1, sits[other][hole] ^ 1);
                }
            }
        }
    }

    @Test
    void refutationNamesOnlyTheClausesAndAssumptionsItUses() {
        int d = newLiteral();
        track("a implies b", a ^ 1, b);
        track("b excludes c", b ^ 1, c ^ 1);
        track("unrelated", d, c);
        assertEquals(Status.UNSAT, check(d, a, c));
        assertEquals(
                Set.of("a implies b", "b excludes c"),
                core.refutation().labels().toJavaSet());
        assertArrayEquals(new int[] {c, a}, core.failedAssumptions().toArray());
    }

    @Test
    void unsatisfiableScopeStaysSoUntilItIsPopped() {
        add(a);
        core.push();
        add(a ^ 1);
        core.push();
        assertEquals(Status.UNSAT, check());
        core.pop();
        assertEquals(Status.UNSAT, check());
        core.pop();
        assertEquals(Status.SAT, check());
    }

    @Test
    void factLearnedFromOuterClausesSurvivesThePop() {
        add(a, b);
        add(a, b ^ 1);
        core.push();
        add(c);
        assertEquals(Status.SAT, check());
        core.pop();
        assertTrue(core.isTrue(a));
        assertFalse(core.isTrue(c));
    }

    @Test
    void onlyALastingLemmaGoesWithTheCurrentScope() {
        core.push();
        core.addLemma(new int[] {a}, true);
        core.addLemma(new int[] {b}, false);
        core.pop();
        assertFalse(core.isTrue(a));
        assertTrue(core.isTrue(b));
    }

    @Test
    void contradictedLemmaHoldsOnceTheContradictionIsPopped() {
        core.push();
        add(a ^ 1);
        core.addLemma(new int[] {a}, false);
        assertEquals(Status.UNSAT, check());
        core.pop();
        assertTrue(core.isTrue(a));
    }

    @Test
    void eliminatedVariableIsRestoredWithItsDependencies() {
        core.freeze(SatLiterals.variable(a));
        core.freeze(SatLiterals.variable(c));
        track("first", a ^ 1, b);
        track("second", b ^ 1, c);
        core.search.inprocess(Budget.unlimited());
        assertEquals(1, count("eliminated-variables"));
        assertEquals(Status.UNSAT, check(a, b ^ 1));
        assertEquals(List.of("first"), core.refutation().labels().asJava());
    }

    @Test
    void decisionsFollowTheNumberingUnlessALiteralIsPreferred() {
        core.prefer(c);
        assertEquals(Status.SAT, core.solve(new int[0], Budget.unlimited()));
        int[] trail =
                IntStream.range(0, core.trailSize()).map(core::trailLiteral).toArray();
        assertArrayEquals(new int[] {SatLiterals.TRUE, c, a ^ 1, b ^ 1}, trail);
    }

    @Test
    void searchInSmallSlicesFindsTheWholeCore() {
        track("spare", a, b);
        core.push();
        addPigeons(7);
        int slices = 1;
        while (core.solve(new int[0], Budget.unlimited().limitedTo(5000)) == Status.UNKNOWN) {
            slices++;
        }
        assertTrue(slices > 10 && count("reductions") > 0);
        assertEquals(Set.of(0, 1, 2, 3, 4, 5, 6, 7), core.refutation().labels().toJavaSet());
        core.pop();
        assertEquals(Status.SAT, check());
    }

    @Test
    void interruptStopsTheSearch() {
        addPigeons(12);
        Budget budget = Budget.unlimited();
        budget.interrupt();
        assertEquals(Status.UNKNOWN, core.solve(new int[0], budget));
    }

    @Test
    void poppedScopesLeaveNothingBehind() {
        add(a ^ 1, b);
        int words = core.formula.arena.end;
        for (int round = 0; round < 20_000; round++) {
            core.push();
            int d = newLiteral();
            track(round, d, a);
            track(-round, d ^ 1, a);
            assertEquals(Status.UNSAT, check(b ^ 1));
            core.pop();
        }
        assertEquals(words, core.formula.arena.end);
        assertEquals(4, core.variableCount());
        assertFalse(core.formula.origins.hasGrownBy(200_000));
    }
}
