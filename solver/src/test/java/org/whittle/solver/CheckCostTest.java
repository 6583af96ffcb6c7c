package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.solver.Formulas.core;
import static org.whittle.solver.Formulas.sat;
import static org.whittle.solver.Formulas.term;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.implies;
import static org.whittle.terms.Terms.not;

import io.vavr.collection.List;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.whittle.tactics.Tactics;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.BoolValue;

/** Ten times the checks take about ten times the work. */
class CheckCostTest {
    /** What a session's unknowns are. */
    enum Unknowns {
        INTEGERS,
        REALS,
        WORDS,
        APPLICATIONS,
        READS;

        Term number(int value) {
            return this == WORDS
                    ? BitVectors.bitVec(value, 16)
                    : this == REALS ? Terms.real(value) : Terms.integer(value);
        }

        Term constant(String name) {
            return Terms.constant(name, number(0).sort());
        }

        Term input(int step) {
            return switch (this) {
                case APPLICATIONS -> ((Symbol) term("(f 0)").operator()).apply(number(step));
                case READS -> Terms.select(Terms.constant("a", Sort.array(Sort.INT, Sort.INT)), number(step));
                case INTEGERS, REALS, WORDS -> constant("i" + step);
            };
        }

        Term plus(Term left, Term right) {
            return this == WORDS ? BitVectors.bvAdd(left, right) : Terms.add(left, right);
        }

        Term below(Term left, Term right) {
            return this == WORDS ? BitVectors.bvUlt(left, right) : Terms.lt(left, right);
        }

        /** A formula that is new for each step. */
        Term query(int step) {
            return below(plus(input(0), number(step)), plus(constant("x"), input(step)));
        }
    }

    private static void assertLinear(int steps, ObjIntConsumer<Solver> step) {
        Solver solver = Solver.create();
        long early = 0;
        for (int i = 0; i < 10 * steps; i++) {
            early = i == steps ? solver.statistics().count("work") : early;
            step.accept(solver, i);
        }
        long late = solver.statistics().count("work");
        assertTrue(late <= 20 * early, early + ", then " + late);
    }

    private static Term flag(int number) {
        return Terms.constant("flag" + number, Sort.BOOL);
    }

    @ParameterizedTest
    @EnumSource
    void formulasAssumedOnceDoNotSlowLaterChecks(Unknowns kind) {
        assertLinear(150, (solver, i) -> {
            Term sum = kind.plus(kind.constant("x"), kind.input(i));
            core(solver.check(kind.below(sum, kind.number(i)), kind.below(kind.number(i), sum)));
            sat(solver.check(kind.query(i)));
        });
    }

    @ParameterizedTest
    @EnumSource
    void retiredFlagsDoNotSlowLaterChecks(Unknowns kind) {
        assertLinear(100, (solver, i) -> {
            if (i == 0 && kind.ordinal() % 2 == 0) {
                solver.push();
            }
            solver.add("guard" + i, implies(flag(i), eq(kind.plus(kind.input(0), kind.constant("x")), kind.number(i))));
            sat(solver.check(flag(i)));
            solver.add(not(flag(i)));
        });
    }

    @ParameterizedTest
    @EnumSource(names = "WORDS", mode = EnumSource.Mode.EXCLUDE)
    void aGrowingPathIsNotSolvedAgainAtEachBranch(Unknowns kind) {
        assertLinear(150, (solver, i) -> {
            Term start = kind.constant("x0");
            Term next = kind.constant("x" + (i + 1));
            solver.push();
            solver.add(eq(next, kind.plus(kind.constant("x" + i), kind.input(i))));
            solver.add(
                    Terms.and(kind.below(kind.number(-1), kind.input(i)), kind.below(kind.input(i), kind.number(9))));
            solver.push();
            solver.add(kind.below(kind.plus(next, kind.number(1)), start));
            core(solver.check());
            solver.pop();
            solver.add("branch" + i, kind.below(kind.plus(start, kind.number(i)), next));
            sat(solver.check());
        });
    }

    @ParameterizedTest
    @EnumSource
    void aLoopOfAssertCheckAndValueExtendsItsModel(Unknowns kind) {
        assertLinear(100, (solver, i) -> {
            Term step = Terms.and(
                    kind.below(kind.input(i), kind.input(i + 1)),
                    kind.below(kind.input(i + 1), kind.number(9 * i + 9)));
            solver.add(step);
            assertEquals(BoolValue.TRUE, sat(solver.check()).value(step).get());
        });
    }

    private static long workOfAssuming(Unknowns kind, int links) {
        Solver solver = Solver.with(Tactics.skip());
        sat(solver.check(List.range(0, links)
                .map(i -> kind.below(kind.input(i), kind.input(i + 1)))
                .toJavaArray(Term[]::new)));
        return solver.statistics().count("work");
    }

    @ParameterizedTest
    @EnumSource(names = "WORDS", mode = EnumSource.Mode.EXCLUDE)
    void aChainOfAssumptionsCostsAboutItsLength(Unknowns kind) {
        assertTrue(workOfAssuming(kind, 10_000) <= 20 * workOfAssuming(kind, 1_000));
    }

    private static Solver withRetiredFlags(Solver solver) {
        for (int i = 0; i < 100; i++) {
            solver.add("guard" + i, implies(flag(i), term("(= (+ x (f y)) " + i + ")")));
            sat(solver.check(flag(i)));
            solver.add("off" + i, not(flag(i)));
        }
        assertTrue(solver.statistics().count("flags.swept") > 32);
        return solver;
    }

    private static Solver checking() {
        return Solver.create().configure(Settings.defaults().withModelChecking(true));
    }

    @Test
    void aSweptFlagKeepsItsValueAndItsPlaceInCores() {
        Solver solver = withRetiredFlags(checking());
        assertEquals(false, sat(solver.check()).model().bool(flag(3)));
        assertEquals(List.of("off3"), core(solver.check(flag(3))).names());
        assertEquals(List.of("off3"), core(solver.fork().check(flag(3))).names());
    }

    @Test
    void aPopSwitchesSweptGuardsOnAgain() {
        Solver solver = checking();
        solver.add("outer", implies(flag(0), term("(< x 0)")));
        sat(solver.check(flag(0)));
        solver.push();
        Solver fork = withRetiredFlags(solver).fork();
        solver.pop();
        sat(solver.check(flag(0), flag(1)));
        assertEquals(
                List.of("outer"), core(solver.check(flag(0), term("(> x 0)"))).names());
        assertEquals(List.of("off0"), core(fork.check(flag(0))).names());
    }
}
