package org.whittle.ksmt;

import static io.ksmt.solver.KSolverStatus.SAT;
import static io.ksmt.solver.KSolverStatus.UNKNOWN;
import static io.ksmt.solver.KSolverStatus.UNSAT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.ksmt.KContext;
import io.ksmt.decl.KFuncDecl;
import io.ksmt.expr.KApp;
import io.ksmt.expr.KExpr;
import io.ksmt.expr.KUninterpretedSortValue;
import io.ksmt.solver.KModel;
import io.ksmt.solver.KSolverUnsupportedFeatureException;
import io.ksmt.solver.KSolverUnsupportedParameterException;
import io.ksmt.solver.KTheory;
import io.ksmt.solver.model.KModelImpl;
import io.ksmt.sort.KArray2Sort;
import io.ksmt.sort.KBoolSort;
import io.ksmt.sort.KIntSort;
import io.ksmt.sort.KSort;
import io.ksmt.sort.KUninterpretedSort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import kotlin.Unit;
import kotlin.time.DurationKt;
import kotlin.time.DurationUnit;
import org.junit.jupiter.api.Test;
import org.whittle.tactics.Tactic;

class KWhittleSolverTest {
    private final KContext k = RandomExpressions.literalContext();
    private final KWhittleSolver solver = new KWhittleSolver(k);
    private final KIntSort integers = k.getIntSort();
    private final KApp<KIntSort, ?> x = k.mkConst("x", integers);
    private final KApp<KIntSort, ?> y = k.mkConst("y", integers);

    private KExpr<KIntSort> n(int value) {
        return k.mkIntNum(value);
    }

    private <T extends KSort> KExpr<T> byKsmt(KExpr<T> expression) {
        return RandomExpressions.byKsmt(solver.model(), expression);
    }

    private KExpr<KBoolSort> pigeons(int holes) {
        List<KExpr<KBoolSort>> clauses = new ArrayList<>();
        KUninterpretedSort sort = k.mkUninterpretedSort("Hole");
        List<KExpr<KUninterpretedSort>> birds = new ArrayList<>();
        for (int bird = 0; bird <= holes; bird++) {
            KExpr<KUninterpretedSort> place = k.mkConst("bird" + bird, sort);
            birds.add(place);
            clauses.add(k.mkOr(IntStream.range(0, holes)
                    .mapToObj(hole -> k.mkEq(place, k.mkConst("hole" + hole, sort)))
                    .toList()));
        }
        return k.mkAnd(k.mkAnd(clauses), k.mkDistinct(birds));
    }

    @Test
    void modelOutlivesItsSolverAndLeavesWhatItLacks() {
        solver.push();
        solver.assertExpr(k.mkEq(x, n(3)));
        assertEquals(SAT, solver.check());
        KModel model = solver.model().detach();
        solver.pop();
        solver.close();
        assertEquals(Set.of(x.getDecl()), model.getDeclarations());
        assertEquals(n(3), model.eval(x, false));
        assertEquals(y, model.eval(y, false));
        assertNull(model.interpretation(y.getDecl()));
        assertEquals(n(3), model.eval(k.mkArithAdd(List.of(x, y)), true));
        assertEquals(new KModelImpl(k, Map.of(x.getDecl(), model.interpretation(x.getDecl())), Map.of()), model);
        assertThrows(IllegalStateException.class, solver::check);
    }

    @Test
    void modelKnowsWhatItChoseForADivisionByZero() {
        KExpr<KIntSort> quotient = k.mkArithDiv(x, n(0));
        solver.assertExpr(k.mkEq(quotient, n(17)));
        assertEquals(SAT, solver.check());
        assertEquals(n(17), solver.model().eval(quotient, false));
    }

    @Test
    void numberedValuesDifferAndKeepTheirNumbers() {
        KUninterpretedSort sort = k.mkUninterpretedSort("U");
        KExpr<KUninterpretedSort> u = k.mkConst("u", sort);
        KUninterpretedSortValue five = k.mkUninterpretedSortValue(sort, 5);
        KUninterpretedSortValue zero = k.mkUninterpretedSortValue(sort, 0);
        KExpr<KBoolSort> confused = k.mkEq(five, zero);
        assertEquals(UNSAT, solver.checkWithAssumptions(List.of(confused)));
        assertEquals(List.of(confused), solver.unsatCore());
        solver.assertExpr(k.mkDistinct(List.of(u, five, zero)));
        assertEquals(SAT, solver.check());
        KUninterpretedSortValue one = k.mkUninterpretedSortValue(sort, 1);
        assertEquals(one, solver.model().eval(u, false));
        assertEquals(Set.of(zero, one, five), solver.model().uninterpretedSortUniverse(sort));
        assertEquals(k.getFalseExpr(), solver.model().eval(k.mkEq(u, k.mkUninterpretedSortValue(sort, 9)), true));
    }

    @Test
    void freshConstantDiffersFromOneOfTheSameName() {
        KApp<KIntSort, ?> fresh = k.mkFreshConst("x", integers);
        solver.assertExpr(k.mkArithLt(fresh, k.mkConst(fresh.getDecl().getName(), integers)));
        assertEquals(SAT, solver.check());
        assertEquals(2, solver.model().getDeclarations().size());
    }

    @Test
    void quantifiedFunctionGetsABody() {
        KFuncDecl<KIntSort> f = k.mkFuncDecl("f", integers, List.of(integers, integers));
        KExpr<KBoolSort> body = k.mkEq(f.apply(List.of(x, y)), k.mkArithSub(List.of(x, y)));
        solver.assertExpr(k.mkUniversalQuantifier(body, List.of(x.getDecl(), y.getDecl(), x.getDecl())));
        assertEquals(SAT, solver.check());
        assertEquals(Set.of(f), solver.model().getDeclarations());
        assertEquals(n(60), byKsmt(f.apply(List.of(n(100), n(40)))));
        solver.assertExpr(k.mkExistentialQuantifier(k.mkArithLt(f.apply(List.of(x, x)), n(0)), List.of(x.getDecl())));
        assertEquals(UNSAT, solver.check());
    }

    @Test
    void arrayThatEqualsALambdaOfTwoIndicesIsOneInTheModel() {
        KExpr<KArray2Sort<KIntSort, KIntSort, KIntSort>> table =
                k.mkConst("table", k.mkArraySort(integers, integers, integers));
        solver.assertExpr(k.mkEq(table, k.mkArrayLambda(x.getDecl(), y.getDecl(), k.mkArithSub(List.of(x, y)))));
        assertEquals(SAT, solver.check());
        assertEquals(n(5), byKsmt(k.mkArraySelect(table, n(7), n(2))));
    }

    @Test
    void rowWithADefaultOfItsOwnIsKept() {
        KExpr<KArray2Sort<KIntSort, KIntSort, KIntSort>> table =
                k.mkConst("table", k.mkArraySort(integers, integers, integers));
        solver.assertExpr(
                k.mkEq(table, k.mkArrayLambda(x.getDecl(), y.getDecl(), k.mkIte(k.mkEq(x, n(1)), n(8), n(9)))));
        assertEquals(SAT, solver.check());
        assertEquals(n(8), byKsmt(k.mkArraySelect(table, n(1), n(2))));
        assertEquals(n(9), byKsmt(k.mkArraySelect(table, n(2), n(1))));
    }

    @Test
    void deepExpressionNeedsNoStack() {
        KExpr<KIntSort> sum = x;
        for (int i = 0; i < 30_000; i++) {
            sum = k.mkArithAdd(List.of(sum, n(1)));
        }
        solver.assertExpr(k.mkEq(sum, n(0)));
        assertEquals(SAT, solver.check());
        assertEquals(n(-30_000), solver.model().eval(x, false));
    }

    @Test
    void timeoutGivesUnknownAndHoldsForOneCheck() {
        assertEquals(
                UNKNOWN,
                solver.checkWithAssumptions(List.of(pigeons(60)), DurationKt.toDuration(0, DurationUnit.MILLISECONDS)));
        assertEquals("timeout", solver.reasonOfUnknown());
        assertEquals(UNSAT, solver.checkWithAssumptions(List.of(pigeons(3))));
    }

    @Test
    void interruptStopsTheRunningCheckOnly() {
        AtomicReference<KWhittleSolver> victim = new AtomicReference<>();
        Tactic interrupting = goal -> {
            Optional.ofNullable(victim.getAndSet(null)).ifPresent(KWhittleSolver::interrupt);
            return org.whittle.tactics.Tactics.simplify().apply(goal);
        };
        KWhittleSolver piped = new KWhittleSolver(k, interrupting);
        victim.set(piped);
        piped.push();
        piped.assertExpr(pigeons(60));
        assertEquals(UNKNOWN, piped.check());
        assertEquals("interrupted", piped.reasonOfUnknown());
        piped.pop();
        piped.interrupt();
        assertEquals(UNSAT, piped.checkWithAssumptions(List.of(pigeons(3))));
    }

    @Test
    void refusalsLeaveTheSolverUsable() {
        assertThrows(
                KSolverUnsupportedFeatureException.class,
                () -> solver.assertAndTrack(k.mkEq(k.mkArithPower(x, y), n(8))));
        assertThrows(IllegalArgumentException.class, solver::pop);
        assertThrows(IllegalArgumentException.class, solver::model);
        assertThrows(
                KSolverUnsupportedParameterException.class,
                () -> solver.configure(configuration -> {
                    configuration.setIntParameter("colour", 1);
                    return Unit.INSTANCE;
                }));
        assertEquals(SAT, solver.check());
        assertEquals(Set.of(), solver.model().getDeclarations());
        assertThrows(IllegalArgumentException.class, solver::unsatCore);
    }

    @Test
    void parametersReachTheSolver() {
        solver.configure(configuration -> {
            configuration.optimizeForTheories(Set.of(KTheory.UF));
            configuration.setStringParameter("tactic", "(then simplify solve-eqs)");
            configuration.setIntParameter("rlimit", 100);
            return Unit.INSTANCE;
        });
        assertEquals(UNKNOWN, solver.checkWithAssumptions(List.of(pigeons(9))));
        assertEquals("resourceout", solver.reasonOfUnknown());
    }
}
