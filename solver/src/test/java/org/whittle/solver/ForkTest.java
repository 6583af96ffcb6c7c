package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.solver.Formulas.core;
import static org.whittle.solver.Formulas.sat;
import static org.whittle.solver.Formulas.term;

import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

class ForkTest {
    private static Term number(int position) {
        return Terms.constant("n" + position, Sort.INT);
    }

    private static Term step(int level) {
        return Terms.lt(Terms.add(number(level), number(level / 2)), number(level + 1));
    }

    @Test
    void neitherSolverSeesWhatTheOtherAddsOrPops() {
        Solver parent = Solver.create();
        parent.add("sum", term("(= x (+ y (f z)))"));
        Scope scope = parent.push();
        parent.add("large", term("(> (+ y c) (f c) 5)"));
        Sat before = sat(parent.check());
        Solver fork = parent.fork();
        fork.add("small", term("(and (< y 0) (< c 0))"));
        assertEquals(List.of("large", "small"), core(fork.check()).names());
        sat(parent.check(term("(< y 0)")));
        scope.close();
        assertEquals(1, fork.depth());
        core(fork.check());
        fork.pop();
        assertEquals(
                List.of("sum"),
                core(fork.check(term("(distinct (- x y) (f z))"))).names());
        assertTrue(before.model().bool(term("(and (= x (+ y (f z))) (> (+ y c) (f c) 5))")));
    }

    @Test
    void anUnreadModelOutlivesAForksUseOfTheBackend() {
        Solver parent = Solver.with(Tactics.skip());
        parent.add(term("(< 0 x 9)"));
        Solver fork = parent.fork();
        Sat low = sat(parent.check(term("(< x 2)")));
        Sat high = sat(fork.check(term("(> x 7)")));
        sat(parent.check(term("(= x 5)")));
        assertEquals(
                List.of(1, 8),
                List.of(low, high).map(sat -> sat.model().integer(term("x")).intValue()));
    }

    @Test
    void thePipelineRunsOnceForAnAssertionWhateverIsForked() {
        AtomicInteger simplified = new AtomicInteger();
        Solver solver = Solver.with(goal -> {
            simplified.addAndGet(goal.size());
            return goal;
        });
        for (int level = 0; level < 100; level++) {
            solver.push();
            solver.add(Terms.constant("b" + level, Sort.BOOL));
        }
        sat(solver.fork().check());
        sat(solver.fork().fork().check());
        sat(solver.check());
        assertEquals(100, simplified.get());
    }

    @Test
    void aPathOfForksDoesAboutTheWorkOfAPathOfScopes() {
        long withScopes = workOfPath(solver -> {
            solver.push();
            return solver;
        });
        long withForks = workOfPath(Solver::fork);
        assertTrue(withForks < 2 * withScopes, withForks + " against " + withScopes);
    }

    /** Each level also tries a dead end, as an executor does. */
    private static long workOfPath(UnaryOperator<Solver> branch) {
        Solver solver = Solver.create();
        java.util.Set<Solver> all = new java.util.HashSet<>();
        for (int level = 0; level < 60; level++) {
            Solver other = branch.apply(solver);
            other.add(Terms.not(step(level)));
            sat(other.check());
            if (other == solver) {
                solver.pop();
            }
            solver = branch.apply(solver);
            solver.add(step(level));
            sat(solver.check());
            all.addAll(java.util.List.of(other, solver));
        }
        return all.stream().mapToLong(each -> each.statistics().count("work")).sum();
    }

    @Test
    void aForkKeepsTheUniverseAndMayChangeItsSettings() {
        Solver parent = Solver.create();
        parent.add(term("(= X (set.singleton (f 1)))"));
        sat(parent.check(term("(> (f 1) (f 2))")));
        Solver fork = parent.fork().configure(Settings.defaults().withSeed(5));
        fork.add(term("(not (set.member (f 1) universe))"));
        core(fork.check());
        sat(parent.check(term("(not (set.member 0 universe))")));
        assertEquals(0, parent.settings().seed());
    }

    @Test
    void aClosedSolverKeepsItsResultsAndCanGoOn() {
        Solver solver = Solver.with(Tactics.skip());
        solver.add(term("(< 2 x 4)"));
        Sat sat;
        try (solver) {
            sat = sat(solver.check());
        }
        assertEquals(3, sat.model().integer(term("x")).intValue());
        core(solver.check(term("(> x 3)")));
    }

    /** Walks up or down by one at each level, in a fork for each, and may not go below zero. */
    private static final class Paths extends RecursiveTask<List<Runnable>> {
        private static final long serialVersionUID = 1;
        private static final int DEPTH = 7;

        private final transient Solver solver;
        private final int level;

        Paths(Solver solver, int level) {
            this.solver = solver;
            this.level = level;
        }

        /** For each feasible path, a test of its model that is left for later. */
        @Override
        protected List<Runnable> compute() {
            if (!(solver.check() instanceof Sat sat)) {
                return List.empty();
            }
            if (level == DEPTH) {
                return List.of(() -> assertTrue(sat.model().bool(Terms.and(solver.assertions()))));
            }
            java.util.List<Paths> branches = new ArrayList<>();
            for (int change : new int[] {-1, 1}) {
                Solver branch = solver.fork();
                Term next = Terms.add(number(level), Terms.integer(change));
                branch.add(Terms.and(
                        Terms.le(next, number(level + 1)),
                        Terms.le(number(level + 1), next),
                        Terms.le(Terms.integer(0), next)));
                branches.add(new Paths(branch, level + 1));
            }
            return List.ofAll(invokeAll(branches)).flatMap(Paths::join);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard", "skip"})
    void forksOnSeveralThreadsFindEveryWalkThatStaysAboveZero(String pipeline) {
        Solver root = Solver.with(Tactics.parse(pipeline));
        root.add(term("(< (f x) (f y) x y)"));
        root.add(Terms.eq(number(0), Terms.integer(0)));
        ForkJoinPool threads = new ForkJoinPool(4);
        List<Runnable> walks = threads.invoke(new Paths(root, 0));
        threads.shutdown();
        // Of the walks of n steps, n choose n/2 never go below their start.
        assertEquals(35, walks.size());
        walks.forEach(Runnable::run);
    }
}
